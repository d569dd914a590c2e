import { InputError } from "../errors.js";
import { LONGEST_WORD, normaliseWord } from "../lexicon/normalise.js";
import { openSource } from "../sources/bundled.js";
import { Source } from "../sources/source.js";
import { compileWords, WordTable } from "../sources/word-table.js";
import type { LikeliestOptions } from "./options.js";

/** Undefined for SOWPODS, which has a faster lexicon and a stock of parts of its own. */
export function sourceOf({ source = "scrabble", words }: LikeliestOptions): Source | undefined {
  if (words) return listSource(words);
  return source === "scrabble" ? undefined : openSource(source);
}

function listSource(words: Iterable<string>): Source {
  const distinct = new Set(Array.from(words, normaliseWord));
  distinct.delete("");
  if (distinct.size === 0) throw new InputError("There are no words in the list.");
  if ([...distinct].some((word) => word.length > LONGEST_WORD)) {
    throw new InputError(`A word in the list is over ${LONGEST_WORD} characters long.`);
  }
  return new Source("list", undefined, new WordTable(compileWords([...distinct].sort())));
}
