import { doubled } from "../markov/grow.js";
import { MARK, type Words } from "./words.js";

/** The distinct n-grams of some words, with their counts. Marks pad those at the start of a word. */
export class NGrams {
  size = 0;
  counts = new Int32Array(256);
  /** The n symbols of each n-gram in turn. */
  #rows: Uint16Array;
  /** An open hash table of n-grams, each plus one. */
  #slots = new Int32Array(512);
  /** Scratch: one word between its marks. */
  readonly #padded: Uint16Array;

  constructor(
    words: Words,
    readonly n: number,
  ) {
    this.#rows = new Uint16Array(n * this.counts.length);
    this.#padded = new Uint16Array(words.longest + n).fill(MARK);
    // In a sorted list, most of a word's n-grams are those of the word before, and need no looking up.
    const lastGrams = new Int32Array(words.longest + 1);
    let last: Uint16Array = new Uint16Array();
    for (let index = 0; index < words.count; index++) {
      const word = words.at(index);
      const overlap = Math.min(word.length, last.length);
      let place = 0;
      while (place < overlap && word[place] === last[place]) this.counts[lastGrams[place++]]++;
      this.#pad(word);
      for (; place <= word.length; place++) lastGrams[place] = this.#add(place);
      last = word;
    }
  }

  /** The symbol `back` places before the n-gram's last. */
  symbol(gram: number, back: number): number {
    return this.#rows[(gram + 1) * this.n - 1 - back];
  }

  /** The n-grams of one of the words, in order. */
  of(word: Uint16Array): number[] {
    this.#pad(word);
    return Array.from(
      { length: word.length + 1 },
      (_, place) => this.#slots[this.#slotOf(this.#padded, place)] - 1,
    );
  }

  #pad(word: Uint16Array): void {
    for (let place = 0; place < word.length; place++) this.#padded[this.n - 1 + place] = word[place];
    this.#padded[this.n - 1 + word.length] = MARK;
  }

  #add(start: number): number {
    const { n } = this;
    const slot = this.#slotOf(this.#padded, start);
    if (this.#slots[slot] > 0) {
      this.counts[this.#slots[slot] - 1]++;
      return this.#slots[slot] - 1;
    }
    for (let place = 0; place < n; place++) this.#rows[this.size * n + place] = this.#padded[start + place];
    this.counts[this.size] = 1;
    this.#slots[slot] = ++this.size;
    if (this.size === this.counts.length) this.#grow();
    return this.size - 1;
  }

  #grow(): void {
    const rows = new Uint16Array(2 * this.#rows.length);
    rows.set(this.#rows);
    this.#rows = rows;
    this.counts = doubled(this.counts);
    this.#slots = new Int32Array(2 * this.counts.length);
    for (let gram = 0; gram < this.size; gram++) this.#slots[this.#slotOf(rows, gram * this.n)] = gram + 1;
  }

  #slotOf(symbols: Uint16Array, start: number): number {
    const { n } = this;
    const rows = this.#rows;
    const slots = this.#slots;
    let hash = 0;
    for (let place = 0; place < n; place++) hash = Math.imul(hash + symbols[start + place] + 1, 0x9e3779b1);
    const mask = slots.length - 1;
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const row = (slots[slot] - 1) * n;
      let place = 0;
      while (place < n && symbols[start + place] === rows[row + place]) place++;
      if (place === n) return slot;
    }
  }
}
