// Keith's problem 1, from "Dear Computer, Is the Letter-String a Word?": the words around a word that is
// written in a circle. He looks up every arc. Walking a trie instead gives up on most after three letters.
import { scrabbleLexicon } from "../lexicon/index.js";
import { firstPassing, type OnProgress } from "../listing.js";
import { isOffensive } from "../offensive/index.js";
import { englishVocabulary } from "../vocabulary/index.js";
import { OBSCURE } from "../vocabulary/vocabulary.js";
import { checkCircleOptions, CIRCLE_LENGTHS, type CircleOptions } from "./options.js";
import { wordsOfLength } from "./words.js";

export interface Circle {
  word: string;
  /** How many different words lie around it, hidden ones included. */
  count: number;
  /** Those that read forwards and then those that read backwards, in order of where they start. */
  words: string[];
}

const WORDS_BETWEEN_REPORTS = 2048;

/** The circle of one word, or the best circles of a length. Throws an `InputError` for unusable options. */
export function circlePuzzle(options: CircleOptions): Circle[] {
  const request = checkCircleOptions(options);
  const isShown = (word: string): boolean => !(options.hideOffensive && isOffensive(word));
  const chosen =
    "word" in request
      ? [request.word]
      : firstPassing(rankWords(request.length, options.onProgress), request.top, isShown);
  const circles = chosen.map((word) => {
    const words = [...wordsAround(word)];
    return { word, count: words.length, words: words.filter(isShown) };
  });
  options.onProgress?.(1);
  return circles;
}

function rankWords(length: number, onProgress?: OnProgress): string[] {
  return wordsOfLength(length)
    .map((word, index, words) => {
      if (index % WORDS_BETWEEN_REPORTS === 0) onProgress?.(index / words.length);
      return { word, count: wordsAround(word).size };
    })
    .sort((a, b) => b.count - a.count)
    .map(({ word }) => word);
}

function wordsAround(word: string): Set<string> {
  const vocabulary = englishVocabulary();
  const lexicon = scrabbleLexicon();
  const found = new Set<string>();
  for (const letters of [word, Array.from(word).reverse().join("")]) {
    const twice = letters + letters;
    for (let start = 0; start < word.length; start++) {
      for (const end of vocabulary.wordEnds(twice, start, OBSCURE)) {
        if (end - start < CIRCLE_LENGTHS.least || end - start > word.length) continue;
        const arc = twice.slice(start, end);
        // The trie holds everyday words too.
        if (arc !== word && lexicon.has(arc)) found.add(arc);
      }
    }
  }
  return found;
}
