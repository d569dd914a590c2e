// Fits any vocabulary into 16-bit word numbers. Only the commonest words that stand in pairs need a number of
// their own. The rest differ in nothing but frequency, so words of like frequency share one, which also lets the
// trie merge their endings.
import { BOUNDARY, EMPTY_SLOT, UNKNOWN_WORD, type Followers } from "./bigrams.js";
import { costOf, nats, probabilityOf } from "./cost.js";

export interface Numbering {
  /** The new number of each word. The other two lists are by new number. */
  numbers: number[];
  probabilities: number[];
  followers: Followers;
}

const SHARED_STEP = nats(0.5);
/** Leaves a number free for every cost that a byte can hold. */
const MOST_OWN_NUMBERS = EMPTY_SLOT - 256;

export function renumber(probabilities: readonly number[], followers: Followers): Numbering {
  const paired = new Set<number>();
  followers.forEach((shares, previous) => shares?.forEach((_, word) => paired.add(previous).add(word)));
  const ranked = [...paired]
    .filter((word) => word > BOUNDARY)
    .sort((a, b) => probabilities[b] - probabilities[a]);
  const owners = [UNKNOWN_WORD, BOUNDARY, ...ranked].slice(0, MOST_OWN_NUMBERS);
  const own = new Map(owners.map((word, number) => [word, number]));

  const shared = Array.from({ length: 256 / SHARED_STEP + 1 }, (_, step) =>
    probabilityOf(step * SHARED_STEP),
  );
  const renumberShares = (shares: Map<number, number>): Map<number, number> => {
    const kept = new Map<number, number>();
    for (const [word, share] of shares) {
      const number = own.get(word);
      if (number !== undefined) kept.set(number, share);
    }
    return kept;
  };
  return {
    numbers: probabilities.map(
      (probability, word) => own.get(word) ?? owners.length + Math.round(costOf(probability) / SHARED_STEP),
    ),
    probabilities: [...owners.map((word) => probabilities[word]), ...shared],
    followers: owners.map((word) => followers[word] && renumberShares(followers[word])),
  };
}
