/** Folds one more small number into a 32-bit hash. */
export function mix(hash: number, value: number): number {
  const spread = Math.imul(hash ^ (value + 1), 0x9e3779b1);
  return spread ^ (spread >>> 15);
}
