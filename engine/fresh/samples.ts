// Words drawn letter by letter from a Markov chain, like Murphy's "gaptave".
import { codePointsOf, edgeOf, NO_EDGE, probabilityFrom, START, type Chain } from "../markov/chain.js";
import type { Filters } from "../markov/filters.js";
import type { Random } from "../random/seeded.js";
import type { Maker } from "./maker.js";

const DEAD_END = -1;
/** Longer strings of no known parts are hard to take in. */
const COMFORTABLE_LENGTH = 9;
/** Past this many drawn letters they are gibberish, and slow to find. */
const MOST_DRAWN = 14;

export function samples(chain: Chain, isSayable: (word: string) => boolean, filters: Filters): Maker {
  const { starts, ends, minLength, maxLength } = filters;
  const opening = follow(chain, START, codePointsOf(starts));
  // The ending is given, so all that matters is that the chain could lead into it.
  const leadIn = codePointsOf(ends.slice(0, 2));
  const longest = Math.min(
    maxLength,
    Math.max(COMFORTABLE_LENGTH, minLength, starts.length + ends.length + 4),
  );

  if (minLength - starts.length - ends.length > MOST_DRAWN) return () => undefined;

  return (random) => {
    const length = minLength + Math.floor(random() * (longest - minLength + 1));
    let stem = starts;
    let state = opening;
    while (state !== DEAD_END && stem.length + ends.length < length) {
      const edge = drawEdge(chain, state, random);
      if (edge === NO_EDGE) return undefined;
      stem += String.fromCodePoint(chain.letters[edge]);
      state = chain.targets[edge];
    }
    if (follow(chain, state, leadIn) === DEAD_END) return undefined;
    if (!ends && random() >= chain.endProbabilities[state]) return undefined;
    return isSayable(stem + ends) ? { word: stem + ends } : undefined;
  };
}

/**
 * Draws a word of the chain, in any script, that fits the filters. It is steered to end within the lengths, and
 * to lead into the required ending, so its chance is not quite the chain's.
 */
export function drawWord(chain: Chain, filters: Filters): (random: Random) => string | undefined {
  const { starts, ends, minLength, maxLength } = filters;
  const [opening, ending] = [codePointsOf(starts), codePointsOf(ends)];
  const afterOpening = follow(chain, START, opening);
  return (random) => {
    let stem = starts;
    let state = afterOpening;
    for (let length = opening.length + ending.length; length <= maxLength; length++) {
      const finish = length >= minLength ? probabilityFrom(chain, state, ending) : 0;
      // A rare ending would almost never be reached by its own chance.
      if (finish > 0 && random() < (ends ? Math.cbrt(finish) : finish)) return stem + ends;
      const edge = drawEdge(chain, state, random);
      if (edge === NO_EDGE) return undefined;
      stem += String.fromCodePoint(chain.letters[edge]);
      state = chain.targets[edge];
    }
    return undefined;
  };
}

/** False if no string of the chain can have the required start, or the required ending. */
export function canSpell(chain: Chain, { starts, ends }: Filters): boolean {
  const ending = codePointsOf(ends);
  return (
    follow(chain, START, codePointsOf(starts)) !== DEAD_END &&
    chain.endProbabilities.some((_, state) => probabilityFrom(chain, state, ending) > 0)
  );
}

function follow(chain: Chain, from: number, codePoints: number[]): number {
  let state = from;
  for (const letter of codePoints) {
    const edge = state === DEAD_END ? NO_EDGE : edgeOf(chain, state, letter);
    state = edge === NO_EDGE ? DEAD_END : chain.targets[edge];
  }
  return state;
}

/** Draws the next letter, given that the word goes on. */
function drawEdge(
  { firstEdges, probabilities, endProbabilities }: Chain,
  state: number,
  random: Random,
): number {
  let remaining = random() * (1 - endProbabilities[state]);
  for (let edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
    remaining -= probabilities[edge];
    if (remaining < 0) return edge;
  }
  return NO_EDGE;
}
