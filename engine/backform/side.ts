// Modularity: Tom Murphy VII, "What words ought to exist?" (SIGBOVIK 2011), section 4. An affix's modularity is
// the share of the words that bear it which are still words without it. He counts every split of every word.
// Sorting the words from one end puts those that share an affix in a run, so rare affixes are never counted.
import type { Lexicon } from "../lexicon/index.js";
import type { OnProgress } from "../listing.js";

/** Rarer affixes are mostly accidents, such as "-zzotinting". */
export const FEWEST_USES = 10;

export interface Affix {
  side: Side;
  letters: string;
  /** The words that bear it are the `total` from this place in its side's `words`. */
  start: number;
  total: number;
  /** How many of them are still words without it. */
  modular: number;
}

export const modularityOf = ({ modular, total }: Pick<Affix, "modular" | "total">): number => modular / total;

export const nameOf = ({ side, letters }: Affix): string => (side.isFront ? `${letters}-` : `-${letters}`);

export const wordsBearing = ({ side, start, total }: Affix): string[] =>
  side.words.slice(start, start + total);

/** How many of the word's letters come before the affix's seam. */
export const cutOf = (word: string, { side, letters }: Affix): number =>
  side.isFront ? letters.length : word.length - letters.length;

/** A word list seen from the front, for its prefixes, or from the back, for its suffixes. */
export class Side {
  /** In alphabetical order of their letters as read from this side. */
  readonly words: string[];
  readonly affixes = new Map<string, Affix>();

  constructor(
    readonly isFront: boolean,
    words: readonly string[],
    lexicon: Lexicon,
    onProgress?: OnProgress,
  ) {
    this.words = [...words];
    this.#sort(0, words.length, 0, new Array<string>(words.length), lexicon, onProgress);
  }

  /** The word's first or last letters. */
  edge(word: string, length: number): string {
    return this.isFront ? word.slice(0, length) : word.slice(-length);
  }

  /** The word without its first or last letters. */
  rest(word: string, length: number): string {
    return this.isFront ? word.slice(length) : word.slice(0, -length);
  }

  /** The affixes that a word bears, shortest first. */
  affixesOf(word: string): Affix[] {
    const found: Affix[] = [];
    for (let length = 1; length < word.length; length++) {
      const affix = this.affixes.get(this.edge(word, length));
      if (!affix) break;
      found.push(affix);
    }
    return found;
  }

  /** The longer words that have these letters on this side. */
  wordsExtending(letters: string): string[] {
    return this.words.slice(this.#firstAfter(letters, 0), this.#firstAfter(letters, Infinity));
  }

  /** 1 to 26 for the letter at this depth from the side, or 0 if the word is not that long. */
  #digit(word: string, depth: number): number {
    return depth < word.length ? word.charCodeAt(this.isFront ? depth : word.length - 1 - depth) & 31 : 0;
  }

  /** The place of the first word that sorts after these letters followed by this digit. */
  #firstAfter(letters: string, nextDigit: number): number {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const word = this.words[middle];
      let order = 0;
      for (let depth = 0; order === 0 && depth < letters.length; depth++) {
        order = this.#digit(word, depth) - this.#digit(letters, depth);
      }
      if ((order || this.#digit(word, letters.length) - nextDigit) > 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Radix-sorts a run of words that share `depth` letters, and counts the affix that those letters make. */
  #sort(
    start: number,
    end: number,
    depth: number,
    spare: string[],
    lexicon: Lexicon,
    onProgress?: OnProgress,
  ): void {
    const { words } = this;
    if (end - start < FEWEST_USES) {
      this.#sortFew(start, end, depth);
      return;
    }
    const ends = new Array<number>(28).fill(0);
    for (let place = start; place < end; place++)
      ends[this.#digit((spare[place] = words[place]), depth) + 1]++;
    ends[0] = start;
    for (let digit = 1; digit < ends.length; digit++) ends[digit] += ends[digit - 1];
    for (let place = start; place < end; place++)
      words[ends[this.#digit(spare[place], depth)]++] = spare[place];

    // The run's first word may be the affix itself, which doesn't bear it.
    if (depth > 0 && end - ends[0] >= FEWEST_USES) this.#count(ends[0], end, depth, lexicon);
    for (let digit = 1; digit <= 26; digit++) {
      this.#sort(ends[digit - 1], ends[digit], depth + 1, spare, lexicon);
      onProgress?.(ends[digit] / end);
    }
  }

  #sortFew(start: number, end: number, shared: number): void {
    const { words } = this;
    for (let next = start + 1; next < end; next++) {
      const word = words[next];
      let place = next;
      for (; place > start && this.#precedes(word, words[place - 1], shared); place--)
        words[place] = words[place - 1];
      words[place] = word;
    }
  }

  #precedes(word: string, other: string, shared: number): boolean {
    let depth = shared;
    while (depth < word.length && this.#digit(word, depth) === this.#digit(other, depth)) depth++;
    return this.#digit(word, depth) < this.#digit(other, depth);
  }

  #count(start: number, end: number, length: number, lexicon: Lexicon): void {
    let modular = 0;
    for (let place = start; place < end; place++)
      if (lexicon.has(this.rest(this.words[place], length))) modular++;
    const letters = this.edge(this.words[start], length);
    this.affixes.set(letters, { side: this, letters, start, total: end - start, modular });
  }
}
