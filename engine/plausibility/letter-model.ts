// How surprising each letter is after those before it: an n-gram model with interpolated Kneser-Ney
// smoothing (Kneser and Ney, 1995), so that an unseen sequence is costly but not impossible.
// Backing off is done in training. A look-up is two array reads, but each order is 27 times larger.

/** The edge of a word is symbol 0, and a to z are 1 to 26. */
const SYMBOLS = 27;
const STEPS_PER_BIT = 8;

export interface LetterModel {
  /** For each history, read as a base-27 number, where its row starts. An unseen one shares a shorter one's. */
  rows: Uint32Array;
  /** Rows of 27: the cost of each next symbol, in eighths of a bit. */
  costs: Uint8Array;
}

/** How much of a count to hand to shorter histories. It must leave some of any count above 0. */
export type Discount = (count: number) => number;

const symbolAt = (word: string, index: number): number =>
  index < word.length ? word.charCodeAt(index) - 96 : 0;

/** The bits that the model spends on each letter of a word in a to z, and then on its end. */
export function letterCosts({ rows, costs }: LetterModel, word: string): number[] {
  const bits: number[] = [];
  for (let index = 0, history = 0; index <= word.length; index++) {
    const symbol = symbolAt(word, index);
    bits.push(costs[rows[history] + symbol] / STEPS_PER_BIT);
    history = (history * SYMBOLS + symbol) % rows.length;
  }
  return bits;
}

/** `order` counts the predicted letter, so order 3 has two letters of history. */
export function trainLetterModel(words: Iterable<string>, order: number, discount: Discount): LetterModel {
  const counts = new Uint32Array(SYMBOLS ** order);
  for (const word of words) {
    for (let index = 0, gram = 0; index <= word.length; index++) {
      gram = (gram * SYMBOLS + symbolAt(word, index)) % counts.length;
      counts[gram]++;
    }
  }
  const chances = new Array<number>(SYMBOLS).fill(1 / SYMBOLS);
  const rows = smooth(counts, discount, chances);
  const costs = chances.map((chance) => Math.min(255, Math.round(-Math.log2(chance) * STEPS_PER_BIT)));
  return { rows, costs: new Uint8Array(costs) };
}

/** Adds a row to `chances` for each history seen, of this length or shorter. Row 0 is uniform. */
function smooth(counts: Uint32Array, discount: Discount, chances: number[]): Uint32Array {
  const shorterRows =
    counts.length === SYMBOLS ? Uint32Array.of(0) : smooth(continuations(counts), discount, chances);
  return new Uint32Array(counts.length / SYMBOLS).map((_, history) => {
    const fallback = shorterRows[history % shorterRows.length];
    const first = history * SYMBOLS;
    let total = 0;
    let spared = 0;
    for (let symbol = 0; symbol < SYMBOLS; symbol++) {
      total += counts[first + symbol];
      if (counts[first + symbol] > 0) spared += discount(counts[first + symbol]);
    }
    if (total === 0) return fallback;
    for (let symbol = 0; symbol < SYMBOLS; symbol++) {
      const count = counts[first + symbol];
      const kept = count > 0 ? count - discount(count) : 0;
      chances.push((kept + spared * chances[fallback + symbol]) / total);
    }
    return chances.length - SYMBOLS;
  });
}

/** For each gram one letter shorter, the number of different letters seen before it. */
function continuations(counts: Uint32Array): Uint32Array {
  const shorter = new Uint32Array(counts.length / SYMBOLS);
  for (let gram = 0; gram < counts.length; gram++) {
    if (counts[gram] === 0) continue;
    // Only an edge can come before an edge, so the grams that open a word keep their plain counts.
    const rest = gram % shorter.length;
    const opensWord = shorter.length > SYMBOLS && rest < shorter.length / SYMBOLS;
    shorter[rest] += opensWord ? counts[gram] : 1;
  }
  return shorter;
}
