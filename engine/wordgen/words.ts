/** The symbol that stands before a word and ends it. Phonemes are numbered from 1. */
export const MARK = 0;

/** Words as symbols, packed end to end. */
export class Words {
  longest = 0;
  #symbols = new Uint16Array(1024);
  readonly #starts = [0];

  get count(): number {
    return this.#starts.length - 1;
  }

  /** The phonemes of all the words together. */
  get size(): number {
    return this.#starts[this.count];
  }

  add(word: Uint16Array, length = word.length): void {
    const start = this.size;
    if (start + length > this.#symbols.length) {
      const larger = new Uint16Array(2 * (start + length));
      larger.set(this.#symbols);
      this.#symbols = larger;
    }
    for (let place = 0; place < length; place++) this.#symbols[start + place] = word[place];
    this.#starts.push(start + length);
    this.longest = Math.max(this.longest, length);
  }

  at(index: number): Uint16Array {
    return this.#symbols.subarray(this.#starts[index], this.#starts[index + 1]);
  }

  *[Symbol.iterator](): Iterator<Uint16Array> {
    for (let index = 0; index < this.count; index++) yield this.at(index);
  }

  /** How often each symbol, marks included, is followed by each: a square table, with a row for the first. */
  countPairs(alphabetSize: number): Float64Array {
    const pairs = new Float64Array(alphabetSize * alphabetSize);
    const symbols = this.#symbols;
    for (let index = 0; index < this.count; index++) {
      let last = MARK;
      for (let place = this.#starts[index], end = this.#starts[index + 1]; place < end; place++) {
        pairs[last * alphabetSize + symbols[place]]++;
        last = symbols[place];
      }
      pairs[last * alphabetSize + MARK]++;
    }
    return pairs;
  }

  filter(keeps: (index: number) => boolean): Words {
    const kept = new Words();
    for (let index = 0; index < this.count; index++) if (keeps(index)) kept.add(this.at(index));
    return kept;
  }
}

/** The symbol at a place in a word, which has marks on both sides. */
export const symbolAt = (word: Uint16Array, place: number): number =>
  place >= 0 && place < word.length ? word[place] : MARK;
