// The square search's tables. Each lower word has a place, which is one bit in a block of 32.
// A column is two letters of the upper word and then three of the lower.

export const SIDE = 5;
const LETTERS = 26;
const LOWER_ROWS = 3;
const A = 97;

const letterAt = (word: string, index: number): number => word.charCodeAt(index) - A;

const bigramKey = (word: string, first: number, step: number): number =>
  letterAt(word, first) * LETTERS + letterAt(word, first + step);

const trigramKey = (word: string, first: number, step: number): number =>
  bigramKey(word, first, step) * LETTERS + letterAt(word, first + 2 * step);

/** Names a column and the two letters that the upper word puts in it. */
export const upperKey = (upper: string, column: number): number =>
  bigramKey(upper, column, SIDE) * SIDE + column;

export function realRows(word: string, fives: ReadonlySet<string>): number {
  let count = 0;
  for (let start = 0; start < word.length; start += SIDE) {
    if (fives.has(word.slice(start, start + SIDE))) count++;
  }
  return count;
}

export interface Groups {
  /** By place: the lower word's index, or -1 in the padding that fills a group's last block. */
  places: Int32Array;
  /** The words with r real rows fill the blocks from `groupStarts[r]` up to `groupStarts[r + 1]`. */
  groupStarts: number[];
}

export function groupByRows(lowers: readonly string[], fives: ReadonlySet<string>): Groups {
  const rows = lowers.map((lower) => realRows(lower, fives));
  const places: number[] = [];
  const groupStarts = [0];
  for (let count = 0; count <= LOWER_ROWS; count++) {
    for (let index = 0; index < lowers.length; index++) if (rows[index] === count) places.push(index);
    while (places.length % 32 !== 0) places.push(-1);
    groupStarts.push(places.length / 32);
  }
  return { places: Int32Array.from(places), groupStarts };
}

/** For each upper key, the set of lower words that finish that column as a word. */
export interface ColumnSets {
  /** The sets, end to end. The first is empty, and serves every key that no lower word finishes. */
  bits: Int32Array;
  /** By upper key: where its set begins. */
  starts: Int32Array;
}

export function columnSets(
  fiveLetterWords: readonly string[],
  lowers: readonly string[],
  places: Int32Array,
): ColumnSets {
  const openingsByEnding = new Array<number[] | undefined>(LETTERS ** 3);
  for (const word of fiveLetterWords)
    (openingsByEnding[trigramKey(word, 2, 1)] ??= []).push(bigramKey(word, 0, 1));

  const blocks = places.length / 32;
  const starts = new Int32Array(LETTERS ** 2 * SIDE);
  const bits = new Int32Array((starts.length + 1) * blocks);
  let used = 0;
  for (let place = 0; place < places.length; place++) {
    if (places[place] < 0) continue;
    for (let column = 0; column < SIDE; column++) {
      for (const opening of openingsByEnding[trigramKey(lowers[places[place]], column, SIDE)] ?? []) {
        const start = (starts[opening * SIDE + column] ||= ++used * blocks);
        bits[start + (place >> 5)] |= 1 << (place & 31);
      }
    }
  }
  return { bits, starts };
}
