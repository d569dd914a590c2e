// A cost is a negative log probability, in whole eighths of a nat, so that a table holds one in a byte.

const STEPS_PER_NAT = 8;

export const nats = (amount: number): number => Math.round(amount * STEPS_PER_NAT);

export const costOf = (probability: number): number =>
  Math.min(255, Math.max(0, nats(-Math.log(probability))));

export const probabilityOf = (cost: number): number => Math.exp(-cost / STEPS_PER_NAT);

/** Dearer than any parse, and still a small integer to V8, which would box `Infinity`. */
export const IMPOSSIBLE = 2 ** 29;
