// Keith's base-27 keys: a = 1 … z = 26, with the first letter as the highest digit.
//
// He keeps all of a word after its first two letters in one 64-bit number. JavaScript has no fast 64-bit
// integer, so here a word is  bigram | middle | tail : the tail is up to 6 letters, which fit a 32-bit
// integer, and the middle is up to 11, which fit a double exactly.

// Not exported, so that the compiler can fold them into the lookups.
const BASE = 27;
const BEFORE_A = 96;

export const GRAM_LENGTH = 4;
export const GRAMS = BASE ** GRAM_LENGTH;
export const BIGRAMS = BASE ** 2;
export const TAIL_LENGTH = 6;
export const LONGEST_KEYED = 2 + 11 + TAIL_LENGTH;

const isLetter = (digit: number): boolean => (digit - 1) >>> 0 < BASE - 1;

/** The key of the letters from `start` up to `end`, or -1 if any is outside a–z. */
export function keyOf(word: string, start: number, end: number): number {
  let key = 0;
  for (let index = start; index < end; index++) {
    const digit = word.charCodeAt(index) - BEFORE_A;
    if (!isLetter(digit)) return -1;
    key = key * BASE + digit;
  }
  return key;
}

/** `keyOf` for two letters. Having no loop and no doubles, it makes a lookup twice as fast. */
export function bigramAt(word: string, index: number): number {
  const first = word.charCodeAt(index) - BEFORE_A;
  const second = word.charCodeAt(index + 1) - BEFORE_A;
  return isLetter(first) && isLetter(second) ? first * BASE + second : -1;
}

/** The digit of a letter, or 0 before the start of the word. Anything else gives a wrong one, up to 31. */
function roughDigitAt(word: string, index: number): number {
  const inside = ~(index >> 31);
  return word.charCodeAt(index & inside) & 31 & inside;
}

/**
 * The key of the last four letters, or of all of a shorter word. It has no branch for the processor to
 * guess wrongly, so it can't notice what is outside a–z, and gives a wrong key for that.
 */
export function roughTerminalKey(word: string): number {
  const { length } = word;
  const high = roughDigitAt(word, length - 4) * BASE + roughDigitAt(word, length - 3);
  return (high * BASE + roughDigitAt(word, length - 2)) * BASE + roughDigitAt(word, length - 1);
}

/** Where the bit for a word's terminal key is: among the small words, or after them if the word is longer. */
export const gramBitOf = (key: number, length: number): number => key + (((4 - length) >> 31) & (BASE ** 4));

export function lettersOf(key: number): string {
  let letters = "";
  for (let rest = key; rest > 0;) {
    const higher = Math.floor(rest / BASE);
    letters = String.fromCharCode(BEFORE_A + rest - higher * BASE) + letters;
    rest = higher;
  }
  return letters;
}

export const hasBit = (bits: Uint8Array, index: number): boolean =>
  (bits[index >> 3] & (1 << (index & 7))) !== 0;

export function setBit(bits: Uint8Array, index: number): void {
  bits[index >> 3] |= 1 << (index & 7);
}
