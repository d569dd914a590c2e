// Undoes the usual disguises of a word: accents, invisible characters, spacing, digits and stretching.

const LOOKALIKES: Partial<Record<string, string>> = {
  "0": "o",
  "1": "i",
  "3": "e",
  "4": "a",
  "5": "s",
  "6": "g",
  "7": "t",
  "9": "g",
  "!": "i",
  "|": "i",
  "@": "a",
  $: "s",
};

/** From a to z, in the forms that Unicode's own folding leaves alone. */
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";
const EMOJI_ALPHABETS = [0x1f1e6, 0x1f150, 0x1f170];

/** Discord's marks for emphasis, where they stand around whole words. */
const EMPHASIS = /(?<![\p{L}*_])([*_]{1,3})([^*_\s][^*_]*)\1(?![\p{L}*_])/gu;

/** Three or more single characters, with spaces or stops between each and the next. */
const SPACED_LETTERS = /(?<![\p{L}\p{N}'’])[\p{L}\p{N}](?:[\s.,/_-]{1,3}[\p{L}\p{N}](?![\p{L}\p{N}])){2,}/gu;

/** A run of letters, with whatever may be standing in for letters or hiding among them. */
const TOKEN = /[\p{L}\p{N}@$]+(?:[!|*#_~`]+[\p{L}\p{N}@$]+)*[*#]*/gu;

export const plainLetters = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase()
    .replace(/\P{ASCII}/gu, plainLetter);

function plainLetter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const first = EMOJI_ALPHABETS.find((start) => code >= start && code < start + ALPHABET.length);
  return ALPHABET.charAt(first ? code - first : SMALL_CAPITALS.indexOf(character)) || character;
}

export interface Token {
  text: string;
  /** What stands between the token before and this one. */
  gap: string;
}

export function tokensOf(plainText: string): Token[] {
  const text = plainText.replace(SPACED_LETTERS, closedUp).replace(EMPHASIS, "$2");
  const gaps = text.split(TOKEN);
  return (text.match(TOKEN) ?? []).map((token, index) => ({ text: token, gap: gaps[index] }));
}

/** An opening "a" may be the article, so the rest is given by itself too. */
function closedUp(spaced: string): string {
  const letters = spaced.replace(/[^\p{L}\p{N}]/gu, "");
  return spaced.startsWith("a ") ? `${letters}, ${letters.slice(1)}` : letters;
}

/** What the token may stand for. A symbol may be a letter or padding, and a stretched letter single or double. */
export function spellingsOf(token: string): string[] {
  const decoded = token.replace(/\P{L}/gu, (symbol) => LOOKALIKES[symbol] ?? "");
  const unpadded = token.replace(/[^\p{L}\p{N}]/gu, "");
  return [decoded, unpadded, decoded.replace(/(.)\1{2,}/g, "$1"), decoded.replace(/(.)\1{2,}/g, "$1$1")];
}

/** One spelling for the several ways to write a sound: "phukk" and "fvck" both give "fuck". */
export const respelt = (letters: string): string =>
  letters
    .replaceAll("ph", "f")
    .replaceAll("qq", "gg")
    .replaceAll("zz", "ss")
    .replace(/(?<=[^aeiou])v(?=[^aeiou])/g, "u")
    .replace(/(?<=[^aeiou])y(?=[^aeiou])/g, "i")
    .replace(/(?<=[aeiou])(?:[ck]{2,}|k(?![aeiou]))/g, "ck")
    .replace(/^k(?=u)/, "c");
