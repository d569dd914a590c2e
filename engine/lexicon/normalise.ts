/** The one spelling under which words are stored and looked up: trimmed, in lower case, accents composed. */
export const normaliseWord = (text: string): string => text.trim().toLowerCase().normalize("NFC");

/** Matches text made of letters in any script, and the marks, apostrophes, hyphens and joiners of words. */
export const WORD_CHARACTERS = /^[\p{L}\p{M}\p{Join_Control}'’·-]*$/u;

/** The most characters that a word in a user's list may have. */
export const LONGEST_WORD = 100;
