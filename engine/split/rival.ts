// The second reading of a run. It is worth showing only if a person might hesitate: it must be nearly as
// probable as the first, and differ from it in familiar words alone.
import { UNKNOWN_WORD } from "./bigrams.js";
import { costOf } from "./cost.js";
import type { SplitTables } from "./model.js";
import { wordsOf, type Parse } from "./parse.js";

export interface Rival {
  words: Parse[];
  /** How much more it costs than the best reading. */
  margin: number;
}

export const CLOSE = costOf(1 / 4);

/** In words. */
const LONGEST_DETOUR = 4;
/** Nobody hesitates over "upon" or "tonight", though their halves are common too. */
const OBVIOUS_WORD = costOf(3e-5);
/** By length from one letter: the most that a familiar word costs. Most short strings are on some list. */
const FAMILIAR_COSTS = [2e-3, 2e-4, 1e-5, 2e-6, 5e-7].map(costOf);

/** The second-best parse leaves the best at just one word, by that word's rival. `end` closes the best. */
export function findRival(tables: SplitTables, best: Parse[], end: Parse): Rival | undefined {
  let closest: Parse | undefined;
  for (let fork: Parse | undefined = end; fork; fork = fork.previous) {
    const isCloser = fork.rivalMargin <= (closest?.rivalMargin ?? CLOSE);
    if (isCloser && isFamiliarDetour(tables, fork)) closest = fork;
  }
  if (!closest) return undefined;
  const { rival, rivalMargin, start } = closest;
  return { words: [...wordsOf(rival), ...best.filter((word) => word.start >= start)], margin: rivalMargin };
}

export function isFamiliar({ wordCosts }: SplitTables, word: number, length: number): boolean {
  return (
    word !== UNKNOWN_WORD && wordCosts[word] <= FAMILIAR_COSTS[Math.min(length, FAMILIAR_COSTS.length) - 1]
  );
}

/** Walks back along the rival until it meets the best parse. */
function isFamiliarDetour(tables: SplitTables, fork: Parse): boolean {
  let best = fork.previous;
  let end = fork.start;
  for (let parse = fork.rival, count = 0; parse && count < LONGEST_DETOUR; parse = parse.previous, count++) {
    if (!isFamiliar(tables, parse.word, end - parse.start)) return false;
    while (best && best.start > parse.start) best = best.previous;
    if (best?.start === parse.start)
      return best !== fork.previous || tables.wordCosts[best.word] > OBVIOUS_WORD;
    end = parse.start;
  }
  return false;
}
