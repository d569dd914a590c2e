// An exact, compact set of words: Michael Keith, "Dear Computer, Is the Letter-String a Word?" (Word Ways).
// Most strings are turned away after reading four letters, with no hashing. The price is that the set can't
// change, and that words outside a–z, which his keys can't hold, get only the speed of a plain Set.
import { unpackText } from "../data/tables.js";
import { compileLexicon, type LexiconTables } from "./compile.js";
import * as keys from "./keys.js";

// V8 reads an imported name afresh at each use, but folds a local constant into the code.
const {
  bigramAt,
  BIGRAMS,
  GRAM_LENGTH,
  gramBitOf,
  GRAMS,
  hasBit,
  keyOf,
  lettersOf,
  LONGEST_KEYED,
  roughTerminalKey,
  TAIL_LENGTH,
} = keys;

export class Lexicon implements Iterable<string> {
  readonly #tables: LexiconTables;
  readonly #unkeyed: Set<string>;

  constructor(tables: LexiconTables) {
    this.#tables = tables;
    this.#unkeyed = new Set(JSON.parse(unpackText(tables.unkeyed)) as string[]);
  }

  /** The words may be in any script, and are kept exactly as given. */
  static from(words: Iterable<string>): Lexicon {
    return new Lexicon(compileLexicon(words));
  }

  /** Matches exactly: pass a user's text through `normaliseWord` first. */
  has(word: string): boolean {
    return this.#hasKeyed(word) || (this.#unkeyed.size > 0 && this.#unkeyed.has(word));
  }

  /** Each word once, in no useful order. */
  *[Symbol.iterator](): Generator<string, void> {
    const { grams, sectionStarts, tails, middles } = this.#tables;
    for (let key = 0; key < GRAMS; key++) {
      if (hasBit(grams, key)) yield lettersOf(key);
    }
    for (let section = 0; section + 1 < sectionStarts.length; section++) {
      const bigram = lettersOf(section % BIGRAMS);
      for (let index = sectionStarts[section]; index < sectionStarts[section + 1]; index++) {
        yield bigram + lettersOf(middles[index]) + lettersOf(tails[index]);
      }
    }
    yield* this.#unkeyed;
  }

  #hasKeyed(word: string): boolean {
    const { length } = word;
    if (length === 0) return false;

    // Steps 1 and 3 are one probe: is it a small word, or does any longer word end with this 4-gram? They go
    // before step 2 because they nearly always say no to a random string, which the processor can predict.
    const gram = roughTerminalKey(word);
    if (!hasBit(this.#tables.grams, gramBitOf(gram, length))) return false;
    return length <= GRAM_LENGTH ? keyOf(word, 0, length) === gram : this.#search(word, gram);
  }

  #search(word: string, gram: number): boolean {
    const { sectionStarts, tails, middles } = this.#tables;
    const { length } = word;
    const bigram = bigramAt(word, 0);
    if (bigram < 0 || length > LONGEST_KEYED) return false;

    // Step 2: does any word of this length begin with this bigram?
    const start = sectionStarts[length * BIGRAMS + bigram];
    const end = sectionStarts[length * BIGRAMS + bigram + 1];
    if (start === end) return false;

    // Step 4: binary search of that section.
    const tailStart = length - TAIL_LENGTH;
    const tail = (tailStart < 2 ? keyOf(word, 2, length) : bigramAt(word, tailStart) * GRAMS + gram) | 0;
    let index = firstNotBelow(tails, start, end, tail);
    if (tails[index] !== tail) return false;
    // The gram was rough, so its letters are checked now that the word is nearly found.
    if ((bigramAt(word, length - GRAM_LENGTH) | bigramAt(word, length - 2)) < 0) return false;
    if (tailStart <= 2) return true;

    const middle = keyOf(word, 2, tailStart);
    while (middles[index] < middle && index + 1 < end && tails[index + 1] === tail) index++;
    return middles[index] === middle;
  }
}

/**
 * The first place from `start` whose key is not below `key`, or else the last before `end`. Each round halves
 * the range twice, so that its three reads wait for memory together, and sign bits stand in for branches.
 */
function firstNotBelow(sorted: Int32Array, start: number, end: number, key: number): number {
  let index = start;
  let remaining = end - start;
  while (remaining > 3) {
    const quarter = remaining >> 2;
    const quartersBelow =
      ((sorted[(index + quarter - 1) | 0] - key) >>> 31) +
      ((sorted[(index + 2 * quarter - 1) | 0] - key) >>> 31) +
      ((sorted[(index + 3 * quarter - 1) | 0] - key) >>> 31);
    index = (index + quarter * quartersBelow) | 0;
    remaining = (remaining - 3 * quarter) | 0;
  }
  // At most two steps are left, and each is taken only if the range reaches that far.
  index += ((sorted[index] - key) & (1 - remaining)) >>> 31;
  return index + (((sorted[index] - key) & (2 - remaining)) >>> 31);
}
