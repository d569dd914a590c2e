// Fresh coinage: words that people will want to define, like Murphy's "pridefax", "gaptave" and "websity".
// The likeliest strings are mostly fragments, so this samples instead, from several makers, and keeps what
// is new, easy to say and inoffensive. The price is that it can't prove that no more words fit its filters.
import { toFilters, type FilterOptions } from "../coin/options.js";
import { loadTables, once } from "../data/load.js";
import { probabilityOf, type Chain } from "../markov/chain.js";
import type { Filters, Shortfall } from "../markov/filters.js";
import { resemblesOffensive } from "../offensive/index.js";
import { plausibility } from "../plausibility/index.js";
import { pick, type Random } from "../random/seeded.js";
import { prefixed, qualityCompounds, suffixed, tailBlends, thingCompounds } from "./joins.js";
import type { Candidate, Maker } from "./maker.js";
import { isNew, looksMisspelt } from "./novelty.js";
import { overlapBlends } from "./overlaps.js";
import { samples } from "./samples.js";
import { hasNoStumble, isHomely, isSmooth } from "./sayable.js";

export interface FreshWord extends Candidate {
  /** Under the chain of SOWPODS with two letters of history. */
  probability: number;
}

const USUAL_LENGTHS = { shortest: 6, longest: 11 };
/** A maker gets this many tries at its turn, so that the mix doesn't lean to those that seldom fail. */
const TRIES_A_TURN = 200;
/** The bound on the search: it starts with this many turns in hand, and each word found earns some back. */
const TURNS = { most: 600, earned: 5 };
/** A part rests for this many turns after it is used. */
const RESTING_TURNS = 40;

/** A word with no parts has only its sound to go on, so a bare pass is not enough. */
const LEAST_PLAUSIBILITY_ALONE = 0.75;

const rootChain = once(() => loadTables<Chain>("fresh-roots"));
const broadChain = once(() => loadTables<Chain>("fresh-broad"));

/** Distinct fresh words, lazily. The same random numbers give the same words. */
export function* freshWords(random: Random, options: FilterOptions = {}): Generator<FreshWord, Shortfall> {
  const filters = withUsualLengths(toFilters(options));
  if (!/^[a-z]*$/.test(filters.starts + filters.ends)) return "exhausted";
  const mix = mixOf(filters);
  const lastResort = samples(broadChain(), isSmooth, filters);
  const seen = new Set<string>();
  const restsUntil = new Map<string, number>();

  function takeTurn(make: Maker, turn: number): FreshWord | undefined {
    for (let tries = 0; tries < TRIES_A_TURN; tries++) {
      const candidate = make(random);
      if (!candidate || !fits(candidate.word, filters) || seen.has(candidate.word)) continue;
      // A part that the filters call for can't rest.
      const parts =
        candidate.parts?.filter((_, index) => !(index === 0 ? filters.starts : filters.ends)) ?? [];
      if (parts.some((part) => (restsUntil.get(part) ?? 0) > turn)) continue;
      seen.add(candidate.word);
      const probability = probabilityOf(broadChain(), candidate.word);
      if (probability === 0 || !isWorthDefining(candidate)) continue;
      for (const part of parts) restsUntil.set(part, turn + RESTING_TURNS);
      return { ...candidate, probability };
    }
    return undefined;
  }

  for (let turn = 0, inHand = TURNS.most; inHand > 0; turn++, inHand--) {
    const isStruggling = inHand < TURNS.most * 0.9;
    const fresh =
      takeTurn(pick(mix, random), turn) ?? (isStruggling ? takeTurn(lastResort, turn) : undefined);
    if (!fresh) continue;
    inHand = Math.min(TURNS.most, inHand + TURNS.earned);
    yield fresh;
  }
  return "bound";
}

/** Each maker, as many times as its share of 20. */
function mixOf(filters: Filters): Maker[] {
  const shares: [Maker, number][] = [
    [qualityCompounds(filters), 5],
    [thingCompounds(filters), 2],
    [samples(rootChain(), isHomely, filters), 3],
    [overlapBlends(filters), 4],
    [suffixed(filters), 3],
    [tailBlends(filters), 2],
    [prefixed(filters), 1],
  ];
  return shares.flatMap(([maker, share]) => new Array<Maker>(share).fill(maker));
}

/** Narrows the lengths to the usual ones, as far as the filters leave room. */
function withUsualLengths(filters: Filters): Filters {
  const { starts, ends } = filters;
  const minLength = Math.max(filters.minLength, Math.min(USUAL_LENGTHS.shortest, filters.maxLength - 1));
  const roomy = Math.max(USUAL_LENGTHS.longest, minLength + 3, starts.length + ends.length + 6);
  return { starts, ends, minLength, maxLength: Math.min(filters.maxLength, roomy) };
}

const fits = (word: string, { starts, ends, minLength, maxLength }: Filters): boolean =>
  word.length >= minLength && word.length <= maxLength && word.startsWith(starts) && word.endsWith(ends);

/** The cheapest checks come first. */
function isWorthDefining({ word, parts }: Candidate): boolean {
  return (
    hasNoStumble(word) &&
    isNew(word) &&
    // Nearly every short string is one letter from a word, so nobody takes it for a slip.
    (word.length < USUAL_LENGTHS.shortest || !looksMisspelt(word)) &&
    isConvincing(word, parts !== undefined) &&
    !resemblesOffensive(word, parts)
  );
}

function isConvincing(word: string, hasParts: boolean): boolean {
  const verdict = plausibility(word);
  return verdict.plausible && (hasParts || verdict.plausibility >= LEAST_PLAUSIBILITY_ALONE);
}
