// An affix comes off cleanly beside some letters and not others: "-s" does after "er", but not after "ou".
import type { Lexicon } from "../lexicon/index.js";
import type { Affix } from "./side.js";
import { spellingsOf } from "./spellings.js";
import type { TrueAffix } from "./true-affixes.js";

/** How many letters beside the affix are looked at. */
const DEPTH = 3;
/** A context's own count is mixed with this many cases' worth of the next shorter context's share. */
const BACKOFF = 4;

/** From 0 to 1: how often the affix, beside these letters and with this change of spelling, leaves a word. */
export type Fit = (word: string, root: string) => number;

export function learnFit(affix: Affix, { trust, ownWords }: TrueAffix, lexicon: Lexicon): Fit {
  const { side, letters } = affix;
  /** Numbers for the change of spelling alone, and then with one more letter of the root each time. */
  function contextsOf(word: string, root: string): number[] {
    const stem = side.rest(word, letters.length);
    const contexts = [root === stem ? 1 : 3 + root.length - stem.length];
    for (let depth = 0; depth < DEPTH; depth++) {
      const letter = stem.charCodeAt(side.isFront ? depth : stem.length - 1 - depth) & 31;
      contexts.push(contexts[depth] * 32 + letter);
    }
    return contexts;
  }

  const tallies = new Map<number, { real: number; total: number }>();
  for (const word of ownWords) {
    for (const root of spellingsOf(word, affix)) {
      const real = lexicon.has(root) ? 1 : 0;
      for (const context of contextsOf(word, root)) {
        const tally = tallies.get(context);
        if (tally) [tally.real, tally.total] = [tally.real + real, tally.total + 1];
        else tallies.set(context, { real, total: 1 });
      }
    }
  }

  return (word, root) =>
    contextsOf(word, root).reduce((share, context) => {
      const { real = 0, total = 0 } = tallies.get(context) ?? {};
      return (real + BACKOFF * share) / (total + BACKOFF);
    }, trust / 2);
}
