// Undoes the usual disguises of a word: accents, invisible characters, spacing, digits and stretching.

const LOOKALIKES: Partial<Record<string, string>> = {
  "0": "o",
  "1": "i",
  "3": "e",
  "4": "a",
  "5": "s",
  "7": "t",
  "!": "i",
  "@": "a",
  $: "s",
};

/** Three or more single letters, with a space or a stop between each and the next. */
const SPACED_LETTERS = /(?<![\p{L}\p{N}'’])\p{L}(?:[ ._-]\p{L}(?![\p{L}\p{N}])){2,}/gu;

/** "!" and "*" stand for letters only inside a word: around it they are punctuation and emphasis. */
const TOKEN = /[\p{L}\p{N}@$]+(?:[!*]+[\p{L}\p{N}@$]+)*/gu;

export const plainLetters = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase();

export function tokensOf(text: string): string[] {
  const joined = plainLetters(text).replace(SPACED_LETTERS, (letters) => letters.replace(/\P{L}/gu, ""));
  return (joined.match(TOKEN) ?? []).filter((token) => /\p{L}/u.test(token));
}

/** What the token may stand for. A stretched letter may be a single or a double one. */
export function spellingsOf(token: string): string[] {
  const letters = token.replace(/\P{L}/gu, (symbol) => LOOKALIKES[symbol] ?? "");
  return [letters, letters.replace(/(.)\1{2,}/g, "$1"), letters.replace(/(.)\1{2,}/g, "$1$1")];
}
