import { InputError } from "../errors.js";
import { scrabbleLexicon } from "../lexicon/index.js";
import { LONGEST_WORD, normaliseWord } from "../lexicon/normalise.js";
import { scrabbleModel } from "../markov/bundled.js";
import type { Shortfall } from "../markov/filters.js";
import { trainModel } from "../markov/model.js";
import { mostProbablePaths, type ProbableWord } from "../markov/most-probable.js";
import { isOffensive } from "../offensive/index.js";
import { checkOptions, DEFAULTS, toFilters, type LikeliestOptions } from "./options.js";

/** Part of the search's bound. Some filters make every word offensive, and each takes a while to judge. */
const MOST_OFFENSIVE = 20_000;

/**
 * The most probable strings that the word list lacks, lazily, exactly and in order, without offensive ones.
 * If the stream ends, its return value says why.
 */
export function likeliestWords(options: LikeliestOptions = {}): Generator<ProbableWord, Shortfall> {
  checkOptions(options);
  const { n = DEFAULTS.n, words, includeReal = false } = options;
  const ownWords = words && distinctWords(words);
  const model = ownWords ? trainModel(ownWords, n) : scrabbleModel(n);
  const known = includeReal ? new Set<string>() : (ownWords ?? scrabbleLexicon());
  return withoutUnwanted(mostProbablePaths(model, toFilters(options)), known);
}

function distinctWords(words: Iterable<string>): Set<string> {
  const distinct = new Set(Array.from(words, normaliseWord));
  distinct.delete("");
  if (distinct.size === 0) throw new InputError("There are no words in the list.");
  if ([...distinct].some((word) => word.length > LONGEST_WORD)) {
    throw new InputError(`A word in the list is over ${LONGEST_WORD} characters long.`);
  }
  return distinct;
}

function* withoutUnwanted(
  paths: Generator<ProbableWord, Shortfall>,
  known: { has(word: string): boolean },
): Generator<ProbableWord, Shortfall> {
  for (let offensive = 0; offensive < MOST_OFFENSIVE;) {
    const next = paths.next();
    if (next.done) return next.value;
    if (known.has(next.value.word)) continue;
    if (isOffensive(next.value.word)) offensive++;
    else yield next.value;
  }
  return "bound";
}
