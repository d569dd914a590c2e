import type { Chain } from "./chain.js";
import { ceilingsAtAnyLength } from "./guide.js";
import { trainChain } from "./train.js";

/** A chain that is ready to search. */
export interface Model {
  chain: Chain;
  /** By state: the chance of the likeliest way to finish a word. */
  ceilings: Float32Array;
}

export function trainModel(words: Iterable<string>, n: number, weights?: ArrayLike<number>): Model {
  const chain = trainChain(words, n, weights);
  return { chain, ceilings: ceilingsAtAnyLength(chain, chain.endProbabilities) };
}

export function bytesOf({ chain, ceilings }: Model): number {
  return Object.values({ ...chain, ceilings }).reduce((bytes, table) => bytes + table.byteLength, 0);
}
