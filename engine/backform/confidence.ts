/** The normal deviate of a two-sided 95% interval. */
const Z = 1.96;

/** The lower end of Wilson's (1927) score interval: the least that a binomial share is likely to be. */
export function lowerBound(successes: number, trials: number): number {
  if (successes === 0) return 0;
  const spread = Z * Math.sqrt((successes * (trials - successes)) / trials + Z ** 2 / 4);
  return (successes + Z ** 2 / 2 - spread) / (trials + Z ** 2);
}
