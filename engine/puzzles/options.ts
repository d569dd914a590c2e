// The puzzles' options and their checks. It loads no engine, so front ends can import it.
import { InputError } from "../errors.js";
import { checkTop, toLetters, type ListingOptions, type OnProgress } from "../listing.js";

/** The shortest words that count in a circle, and SOWPODS's longest. */
export const CIRCLE_LENGTHS = { least: 3, most: 15 } as const;
/** The words that fill a square's upper two rows and lower three. */
export const SQUARE_LENGTHS = { upper: 10, lower: 15 } as const;

export interface CircleOptions extends ListingOptions {
  /** The word to write in a circle. It need not be real. Give this or `length`. */
  word?: string;
  /** Find the best words of this many letters, 3 to 15. */
  length?: number;
  onProgress?: OnProgress;
}

export interface SquareOptions extends ListingOptions {
  /** Find the best partners of this word of 10 or 15 letters, which need not be real. */
  word?: string;
  onProgress?: OnProgress;
}

/** Throws an `InputError` unless `circlePuzzle` can act on the options. */
export function checkCircleOptions(
  options: CircleOptions,
): { word: string; top: number } | { length: number; top: number } {
  const { word, length } = options;
  const { least, most } = CIRCLE_LENGTHS;
  const top = checkTop(options);
  if (word !== undefined && length !== undefined) throw new InputError("Give a word or a length, not both.");
  if (word !== undefined) {
    const letters = toLetters(word);
    if (letters.length < least) throw new InputError(`A circle takes a word of at least ${least} letters.`);
    return { word: letters, top };
  }
  if (length === undefined) {
    throw new InputError("Give a word to write in a circle, or a length to find the best words of.");
  }
  if (!Number.isInteger(length) || length < least || length > most) {
    throw new InputError(`The length must be a whole number from ${least} to ${most}.`);
  }
  return { length, top };
}

/** Throws an `InputError` unless `squarePuzzle` can act on the options. */
export function checkSquareOptions(options: SquareOptions): { word?: string; top: number } {
  const { upper, lower } = SQUARE_LENGTHS;
  const top = checkTop(options);
  if (options.word === undefined) return { top };
  const word = toLetters(options.word);
  if (word.length !== upper && word.length !== lower) {
    throw new InputError(`A square takes a word of ${upper} or ${lower} letters, not ${word.length}.`);
  }
  return { word, top };
}
