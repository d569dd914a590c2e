import { freshWordsFrom } from "../fresh/from-source.js";
import { freshWords } from "../fresh/index.js";
import type { Shortfall } from "../markov/filters.js";
import { seededRandom } from "../random/seeded.js";
import { likeliestWords } from "./likeliest.js";
import { checkOptions, DEFAULTS, type CoinOptions } from "./options.js";
import { sourceOf } from "./source.js";

export interface CoinedWord {
  word: string;
  /** From 0 to 1: the chance that the letter model writes exactly this word. */
  probability: number;
  /** What a fresh blend or compound was made of. */
  parts?: string[];
}

export interface Coinage {
  words: CoinedWord[];
  /** Present when there are fewer words than were asked for: no more exist, or the search reached its bound. */
  shortfall?: Shortfall;
  /** The seed that repeats a fresh run. */
  seed?: string;
}

/** Coins words that ought to exist. Throws an `InputError` if the options can't be used. */
export function coin(options: CoinOptions = {}): Coinage {
  checkOptions(options);
  const { top = DEFAULTS.top } = options;
  if (options.method !== "fresh") return take(top, likeliestWords(options));
  const { seed = Math.random().toString(36).slice(2, 8) } = options;
  const random = seededRandom(seed);
  const source = sourceOf(options);
  return {
    ...take(top, source ? freshWordsFrom(source, random, options) : freshWords(random, options)),
    seed,
  };
}

function take(count: number, stream: Generator<CoinedWord, Shortfall>): Coinage {
  const words: CoinedWord[] = [];
  while (words.length < count) {
    const next = stream.next();
    if (next.done) return { words, shortfall: next.value };
    words.push(next.value);
  }
  return { words };
}
