// Stretched letters and chants, as in "reallly" and "nananana". A letter model forgives them: it sees only a
// few letters at once, and one bad letter weighs little in a long word.
import type { Vocabulary } from "../vocabulary/vocabulary.js";
import type { Span } from "./pieces.js";
import { familiarParts } from "./relatives.js";

const THRICE = /(.{1,8}?)\1{2,}/;

/** Where a letter, or a short run of letters, comes three times or more in a row. */
export const repeatsIn = (word: string): Span[] =>
  Array.from(word.matchAll(new RegExp(THRICE, "g")), ({ index, 0: run }) => ({
    start: index,
    end: index + run.length,
  }));

/** Real words such as "ratatat" are excused, and so is a letter tripled by a seam, as in "crosssection". */
export function stutters(vocabulary: Vocabulary, word: string): boolean {
  if (!THRICE.test(word) || vocabulary.familiarity(word) > 0) return false;
  const isTripledLetter = ({ start, end }: Span): boolean => end - start === 3;
  return !repeatsIn(word).every(isTripledLetter) || familiarParts(vocabulary, word) === undefined;
}
