import { once } from "../data/load.js";
import { scrabbleLexicon } from "../lexicon/index.js";
import { englishVocabulary } from "../vocabulary/index.js";

const byLength = once(() => {
  const lists: string[][] = [];
  for (const word of scrabbleLexicon()) (lists[word.length] ??= []).push(word);
  return lists;
});

const ordered = new Map<number, string[]>();

/** The SOWPODS words of a length, the most familiar first, so that ties go to words that people know. */
export function wordsOfLength(length: number): readonly string[] {
  const words = ordered.get(length) ?? mostFamiliarFirst(byLength()[length]);
  ordered.set(length, words);
  return words;
}

function mostFamiliarFirst(words: readonly string[]): string[] {
  const vocabulary = englishVocabulary();
  return words
    .map((word) => ({ word, familiarity: vocabulary.familiarity(word) }))
    .sort((a, b) => b.familiarity - a.familiarity || (a.word < b.word ? -1 : 1))
    .map(({ word }) => word);
}
