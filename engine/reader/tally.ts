import { InputError } from "../errors.js";

const MOST_WORDS = 5_000_000;
/** In all the different words together, in UTF-16 units. */
export const MOST_LETTERS = 50_000_000;

/** Different words with their counts, in order of first sight. */
export class Tally implements Iterable<[string, number]> {
  readonly words: string[] = [];
  readonly counts: number[] = [];
  readonly #places = new Map<string, number>();
  #letters = 0;

  /** Gives the word's place in `words`. */
  add(word: string, count: number): number {
    const place = this.#places.get(word) ?? this.#admit(word);
    this.counts[place] += count;
    return place;
  }

  *[Symbol.iterator](): Generator<[string, number]> {
    for (const [place, word] of this.words.entries()) yield [word, this.counts[place]];
  }

  #admit(word: string): number {
    this.#letters += word.length;
    if (this.words.length === MOST_WORDS || this.#letters > MOST_LETTERS) {
      const limit = `${MOST_WORDS / 1e6} million different words, or ${MOST_LETTERS / 1e6} million letters in them`;
      throw new InputError(`This is over the limit of ${limit}. Use less of it.`);
    }
    // In V8 a longer substring is only a view, which would keep its whole chunk of the file in memory.
    const copy = word.length < 13 ? word : Array.from(word).join("");
    this.#places.set(copy, this.words.length);
    this.words.push(copy);
    return this.counts.push(0) - 1;
  }
}
