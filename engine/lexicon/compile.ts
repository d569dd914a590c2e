import { packText } from "../data/tables.js";
import {
  BIGRAMS,
  GRAM_LENGTH,
  gramBitOf,
  GRAMS,
  keyOf,
  LONGEST_KEYED,
  roughTerminalKey,
  setBit,
  TAIL_LENGTH,
} from "./keys.js";

export interface LexiconTables {
  /**
   * Two tables, end to end, with a bit for each key of up to four letters. The small-word table: is it a word?
   * The terminal 4-gram table: does a longer word end so?
   */
  grams: Uint8Array;
  /** Where each section begins in `tails` and `middles`. A section is `length * BIGRAMS + bigram`. */
  sectionStarts: Int32Array;
  /** By word. Each section is in order of tail, and then of middle. */
  tails: Int32Array;
  middles: Float64Array;
  /** The words that have no key, being too long or not all a–z, as a JSON array. */
  unkeyed: Uint8Array;
}

const KEYED = new RegExp(`^[a-z]{1,${LONGEST_KEYED}}$`);

export function compileLexicon(words: Iterable<string>): LexiconTables {
  // The spare room is for rough keys, since reading past the end of an array slows every later lookup.
  const grams = new Uint8Array(Math.ceil((2.25 * GRAMS) / 8));
  const entries: { section: number; middle: number; tail: number }[] = [];
  const unkeyed: string[] = [];

  for (const word of new Set(words)) {
    const { length } = word;
    if (!KEYED.test(word)) {
      unkeyed.push(word);
      continue;
    }
    setBit(grams, gramBitOf(roughTerminalKey(word), length));
    if (length > GRAM_LENGTH) {
      const tailStart = Math.max(2, length - TAIL_LENGTH);
      entries.push({
        section: length * BIGRAMS + keyOf(word, 0, 2),
        middle: keyOf(word, 2, tailStart),
        tail: keyOf(word, tailStart, length),
      });
    }
  }
  entries.sort((a, b) => a.section - b.section || a.tail - b.tail || a.middle - b.middle);

  const sectionStarts = new Int32Array((LONGEST_KEYED + 1) * BIGRAMS + 1);
  for (const { section } of entries) sectionStarts[section + 1]++;
  for (let section = 1; section < sectionStarts.length; section++) {
    sectionStarts[section] += sectionStarts[section - 1];
  }

  return {
    grams,
    sectionStarts,
    tails: Int32Array.from(entries, ({ tail }) => tail),
    middles: Float64Array.from(entries, ({ middle }) => middle),
    unkeyed: packText(JSON.stringify(unkeyed)),
  };
}
