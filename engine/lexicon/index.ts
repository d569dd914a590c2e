import { loadTables, once } from "../data/load.js";
import type { LexiconTables } from "./compile.js";
import { Lexicon } from "./lexicon.js";
import { normaliseWord } from "./normalise.js";

export { Lexicon, normaliseWord };

export type WordListName = "scrabble" | "everyday";

export interface WordCheck {
  /** The text as it was looked up: trimmed, in lower case, accents composed. */
  word: string;
  isWord: boolean;
  /** The lists that hold it. */
  lists: WordListName[];
}

/** SOWPODS: words of 2 to 15 letters. */
export const scrabbleLexicon = once(() => new Lexicon(loadTables<LexiconTables>("scrabble")));

/** SCOWL's common words, some of which SOWPODS lacks: "a", "café", "internationalization". */
export const everydayLexicon = once(() => new Lexicon(loadTables<LexiconTables>("everyday")));

/** Says whether the text is a word, and in which lists. Case and surrounding space don't matter. */
export function checkWord(text: string): WordCheck {
  const word = normaliseWord(text);
  const lists: WordListName[] = [];
  if (scrabbleLexicon().has(word)) lists.push("scrabble");
  if (everydayLexicon().has(word)) lists.push("everyday");
  return { word, isWord: lists.length > 0, lists };
}

/** Says whether either list holds the text. Case and surrounding space don't matter. */
export function isWord(text: string): boolean {
  const word = normaliseWord(text);
  return scrabbleLexicon().has(word) || everydayLexicon().has(word);
}
