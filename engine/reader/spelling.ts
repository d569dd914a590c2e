import { LONGEST_WORD, normaliseWord, WORD_CHARACTERS } from "../lexicon/normalise.js";

/** Soft hyphens, direction marks, word joiners and stray byte-order marks, which pasted text carries unseen. */
const INVISIBLE = /[\u00ad\u200e\u200f\u2060\ufeff]/g;
const PLAIN = /^[a-z]+$/;

/** The spelling under which a source keeps its words: `normaliseWord`'s, with one apostrophe and one hyphen. */
export function sourceSpelling(text: string): string {
  if (PLAIN.test(text)) return text;
  return normaliseWord(text.replace(INVISIBLE, ""))
    .replace(/[‘’]/g, "'")
    .replace(/[\u2010\u2011]/g, "-");
}

/** Can a source hold this spelling? */
export const isOneWord = (word: string): boolean =>
  word.length <= LONGEST_WORD && (PLAIN.test(word) || (WORD_CHARACTERS.test(word) && /\p{L}/u.test(word)));
