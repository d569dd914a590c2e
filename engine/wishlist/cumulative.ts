/** A point of Murphy's figure 4: this many different words were tried this many times or fewer. */
export interface CumulativePoint {
  times: number;
  words: number;
}

/** From each word's count, a point for each count that occurs, in rising order. */
export function cumulative(counts: readonly number[]): CumulativePoint[] {
  const sorted = Float64Array.from(counts).sort();
  const points: CumulativePoint[] = [];
  sorted.forEach((times, index) => {
    if (times !== sorted.at(index + 1)) points.push({ times, words: index + 1 });
  });
  return points;
}
