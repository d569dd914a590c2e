/** One row of the report: our figure beside a peer's or a baseline's, from the same run. */
export interface Finding {
  work: string;
  ours: string;
  beside: string;
  result: string;
  target: string;
  met: boolean;
}

export type Benchmark = () => Finding[] | Promise<Finding[]>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each rival times itself. They take turns, so that a busy machine slows them alike. Gives their medians. */
export function race(rounds: number, ...rivals: (() => number)[]): number[] {
  const times = Array.from({ length: rounds }, () => rivals.map((rival) => rival()));
  return rivals.map((_, index) => median(times.map((round) => round[index])));
}
