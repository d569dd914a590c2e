// A sorted set of words in any script, front-coded: each keeps only what it doesn't share with the one before.
// That takes about four bytes a word, a tenth of what a Set does. The price is a lookup of a microsecond or two.
import { packText, unpackText } from "../data/tables.js";

/** Lengths are in UTF-16 units. The first word of each block shares nothing, so a search can start there. */
export interface WordTables {
  sharedLengths: Uint8Array;
  restLengths: Uint8Array;
  rests: Uint8Array;
}

const BLOCK = 16;

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first.charCodeAt(length) === second.charCodeAt(length)) length++;
  // Never half a surrogate pair.
  return length > 0 && (first.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length;
}

/** The words must be different, under 256 units long, and in the order of `<`. */
export function compileWords(sorted: readonly string[]): WordTables {
  const sharedLengths = Uint8Array.from(sorted, (word, place) =>
    place % BLOCK === 0 ? 0 : sharedLength(sorted[place - 1], word),
  );
  return {
    sharedLengths,
    restLengths: sharedLengths.map((shared, place) => sorted[place].length - shared),
    rests: packText(sorted.map((word, place) => word.slice(sharedLengths[place])).join("")),
  };
}

export class WordTable implements Iterable<string> {
  readonly size: number;
  readonly #sharedLengths: Uint8Array;
  readonly #restLengths: Uint8Array;
  readonly #rests: string;
  /** Where each block begins in `#rests`. */
  readonly #blockStarts: Uint32Array;

  constructor({ sharedLengths, restLengths, rests }: WordTables) {
    this.size = sharedLengths.length;
    this.#sharedLengths = sharedLengths;
    this.#restLengths = restLengths;
    this.#rests = unpackText(rests);
    this.#blockStarts = new Uint32Array(Math.ceil(this.size / BLOCK));
    for (let place = 0, start = 0; place < this.size; start += restLengths[place++]) {
      if (place % BLOCK === 0) this.#blockStarts[place / BLOCK] = start;
    }
  }

  [Symbol.iterator](): Generator<string, void> {
    return this.#from(0);
  }

  at(place: number): string {
    let skipped = place % BLOCK;
    for (const word of this.#from(Math.floor(place / BLOCK))) if (skipped-- === 0) return word;
    throw new RangeError(`There is no word at ${place}.`);
  }

  /** Up to this many words, evenly spaced. */
  spread(most: number): string[] {
    if (this.size <= most) return [...this];
    return Array.from({ length: most }, (_, index) => this.at(Math.floor((index * this.size) / most)));
  }

  has(word: string): boolean {
    return this.#around(word)[1] === word;
  }

  /** The most of the word's start that any word here has too. */
  longestSharedStart(word: string): number {
    return Math.max(...this.#around(word).map((neighbour) => sharedLength(word, neighbour ?? "")));
  }

  /** The last word before this one, and the first that is not before it. */
  #around(word: string): [before?: string, next?: string] {
    let block = 0;
    for (let end = this.#blockStarts.length; end - block > 1;) {
      const middle = (block + end) >> 1;
      const start = this.#blockStarts[middle];
      if (this.#rests.slice(start, start + this.#restLengths[middle * BLOCK]) < word) block = middle;
      else end = middle;
    }
    let before: string | undefined;
    for (const next of this.#from(block)) {
      if (next >= word) return [before, next];
      before = next;
    }
    return [before];
  }

  *#from(block: number): Generator<string, void> {
    let word = "";
    for (let place = block * BLOCK, start = this.#blockStarts[block]; place < this.size; place++) {
      const end = start + this.#restLengths[place];
      word = word.slice(0, this.#sharedLengths[place]) + this.#rests.slice(start, end);
      start = end;
      yield word;
    }
  }
}
