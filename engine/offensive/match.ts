import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from "obscenity";
import { once } from "../data/load.js";
import { isWord } from "../lexicon/index.js";

const ENDING = /(?:e?s|ed|ing?|ers?|y|ie[sr]?|ish|ness)$/;
export const ONLY_AN_ENDING = new RegExp(`^(?:$|${ENDING.source})`);

export const libraryMatcher = once(
  () => new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers }),
);

/** Only a plural's -s comes off a word in its own right: "spices" and "assess" are nothing to their stems. */
export function isListed(word: string, list: ReadonlySet<string>): boolean {
  if (list.has(word) || list.has(word.replace(/(?<!s)s$/, ""))) return true;
  return list.has(word.replace(ENDING, "")) && !isWord(word);
}
