import { doubled } from "../markov/grow.js";
import { MARK, type Words } from "./words.js";

/** The distinct n-grams of some words, with their counts. Marks pad those at the start of a word. */
export class NGrams {
  size = 0;
  counts = new Int32Array(256);
  /** For each n-gram, where in the text its last symbol stands. */
  #ends = new Int32Array(256);
  /** All the words, with n − 1 marks before each and one after the last. */
  readonly #text: Uint16Array;
  /** An open hash table of n-grams, each plus one. */
  #slots = new Int32Array(512);

  constructor(
    words: Words,
    readonly n: number,
  ) {
    const gap = Math.max(1, n - 1);
    this.#text = new Uint16Array(words.size + gap * words.count + 1).fill(MARK);
    let start = gap;
    for (const word of words) {
      this.#text.set(word, start);
      for (let end = start; end <= start + word.length; end++) this.#add(end);
      start += word.length + gap;
    }
  }

  /** The symbol `back` places before the n-gram's last. */
  symbol(gram: number, back: number): number {
    return this.#text[this.#ends[gram] - back];
  }

  /** The n-grams of one of the words, in order. */
  of(word: Uint16Array): number[] {
    const padded = new Uint16Array(word.length + this.n).fill(MARK);
    padded.set(word, this.n - 1);
    return Array.from(
      { length: word.length + 1 },
      (_, place) => this.#slots[this.#slotOf(padded, place + this.n - 1)] - 1,
    );
  }

  #add(end: number): void {
    const slot = this.#slotOf(this.#text, end);
    if (this.#slots[slot] > 0) {
      this.counts[this.#slots[slot] - 1]++;
      return;
    }
    this.#ends[this.size] = end;
    this.counts[this.size] = 1;
    this.#slots[slot] = ++this.size;
    if (this.size < this.counts.length) return;
    this.counts = doubled(this.counts);
    this.#ends = doubled(this.#ends);
    this.#slots = new Int32Array(2 * this.counts.length);
    for (let gram = 0; gram < this.size; gram++)
      this.#slots[this.#slotOf(this.#text, this.#ends[gram])] = gram + 1;
  }

  #slotOf(text: Uint16Array, end: number): number {
    const { n } = this;
    let hash = 0;
    for (let back = 0; back < n; back++) hash = Math.imul(hash + text[end - back] + 1, 0x9e3779b1);
    const mask = this.#slots.length - 1;
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const gram = this.#slots[slot] - 1;
      if (gram < 0) return slot;
      const otherEnd = this.#ends[gram];
      let back = 0;
      while (back < n && text[end - back] === this.#text[otherEnd - back]) back++;
      if (back === n) return slot;
    }
  }
}
