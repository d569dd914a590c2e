/** Spearman's rank correlation, with tied values sharing their mean rank. */
export function spearman(first: number[], second: number[]): number {
  const [x, y] = [centredRanks(first), centredRanks(second)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

function centredRanks(values: number[]): number[] {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const ranks = new Array<number>(values.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (const index of order.slice(start, end)) ranks[index] = (start + end - order.length) / 2;
  }
  return ranks;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, index) => sum + value * b[index], 0);
