// The best of Keith's 5×5 squares in SOWPODS.
import { scrabbleLexicon } from "../lexicon/index.js";
import { isOffensive } from "../offensive/index.js";
import { checkSquareOptions, SQUARE_LENGTHS, type SquareOptions } from "./options.js";
import { searchSquares } from "./square-search.js";
import { SIDE } from "./square-tables.js";
import { wordsOfLength } from "./words.js";

export interface Square {
  /** The word of 10 letters and the word of 15. */
  pair: [string, string];
  rows: string[];
  /** How many of the ten rows and columns are words. */
  count: number;
  /** Those rows from the top, and then those columns from the left. */
  words: string[];
}

export interface Squares {
  squares: Square[];
  /** The most words that any square holds. */
  best: number;
  /** How many squares hold that many, whether listed or not. */
  tied: number;
}

/** The squares with the most words, of all or with one given word. Throws an `InputError` for unusable options. */
export function squarePuzzle(options: SquareOptions = {}): Squares {
  const { word, top } = checkSquareOptions(options);
  const { hideOffensive, onProgress } = options;
  const choices = (length: number): readonly string[] =>
    word?.length === length ? [word] : wordsOfLength(length);
  onProgress?.(0);
  const { pairs, best, tied } = searchSquares({
    fiveLetterWords: wordsOfLength(SIDE),
    uppers: choices(SQUARE_LENGTHS.upper),
    lowers: choices(SQUARE_LENGTHS.lower),
    top,
    accepts: hideOffensive ? isInoffensive : undefined,
    onProgress,
  });
  const squares = pairs.map(({ upper, lower, count }): Square => {
    const lines = linesOf(upper + lower);
    const words = lines.filter((line) => scrabbleLexicon().has(line));
    return { pair: [upper, lower], rows: lines.slice(0, SIDE), count, words };
  });
  onProgress?.(1);
  return { squares, best, tied };
}

/** The five rows and then the five columns. */
function linesOf(letters: string): string[] {
  const rows = Array.from({ length: SIDE }, (_, row) => letters.slice(row * SIDE, (row + 1) * SIDE));
  return [...rows, ...rows.map((_, column) => rows.map((row) => row[column]).join(""))];
}

/** A grid can't be shown without all its lines, real words or not, so each of them is judged. */
const isInoffensive = (upper: string, lower: string): boolean =>
  ![upper, lower, ...linesOf(upper + lower)].some(isOffensive);
