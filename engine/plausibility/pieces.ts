// From what people type to the runs of a to z that the model can judge.

/** A stretch of a string, in UTF-16 units, as `slice` takes it. */
export interface Span {
  start: number;
  end: number;
}

export interface Piece extends Span {
  /** In a to z alone: "cafe" for "café". */
  letters: string;
}

/** The letters that Unicode does not decompose. */
const RESPELLINGS: Partial<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "th",
  þ: "th",
  ı: "i",
};

const PLAIN = /^[a-z]+$/;
const ENDING = /(?<=\p{L})(?:n['’]t|['’](?:s|d|m|ll|re|ve))(?!\p{L})/u;
/** Invisible characters, such as the soft hyphens of pasted text, don't end a run. */
const RUN = /\p{Script=Latin}(?:(?!n['’]t(?!\p{L}))[\p{Script=Latin}\p{M}\p{Cf}])*/u;
/** The quotes, brackets and stops of a sentence, which are no part of a word unless they stand inside it. */
const PUNCTUATION = /(?<!\p{L})[.,;:!?…"“”‘«»()]|[.,;:!?…"“”‘«»()](?!\p{L})/u;
const STRAY = /[^\s'’\p{Dash}\p{Cf}]/u;
const TOKEN = new RegExp(
  `(?<ignored>${ENDING.source}|${PUNCTUATION.source})|(?<run>${RUN.source})|${STRAY.source}`,
  "gu",
);

export const plainSpelling = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[^a-z]/gu, (letter) => RESPELLINGS[letter] ?? letter);

/** Cuts lower-case text at hyphens, apostrophes and spaces. `strays` are characters that no English word has. */
export function piecesOf(text: string): { pieces: Piece[]; strays: Span[] } {
  if (PLAIN.test(text)) return { pieces: [{ letters: text, start: 0, end: text.length }], strays: [] };
  const pieces: Piece[] = [];
  const strays: Span[] = [];
  for (const { 0: token, index: start, groups } of text.matchAll(TOKEN)) {
    if (groups?.ignored) continue;
    const letters = plainSpelling(token);
    const end = start + token.length;
    if (groups?.run && PLAIN.test(letters)) pieces.push({ letters, start, end });
    else strays.push({ start, end });
  }
  // A lone letter, as in "x-ray" or "o'clock", says nothing about the rest.
  const longer = pieces.filter(({ letters }) => letters.length > 1);
  return { pieces: longer.length > 0 ? longer : pieces, strays };
}
