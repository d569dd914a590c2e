// How surprising each letter is after those before it: an n-gram model with interpolated Kneser-Ney
// smoothing (Kneser and Ney, 1995), so that an unseen sequence is costly but not impossible.
// Every history is stored, seen or not. A look-up is one array read, but each order is 27 times larger.

/** The edge of a word is symbol 0, and a to z are 1 to 26. */
const SYMBOLS = 27;
const DISCOUNT = 0.85;
const STEPS_PER_BIT = 8;

/** Layout: the history and then the next symbol, as a base-27 number, index its cost in eighths of a bit. */
export type LetterModel = Uint8Array;

const symbolAt = (word: string, index: number): number =>
  index < word.length ? word.charCodeAt(index) - 96 : 0;

/** The bits that the model spends on each letter of a word in a to z, and then on its end. */
export function letterCosts(model: LetterModel, word: string): number[] {
  const costs: number[] = [];
  for (let index = 0, gram = 0; index <= word.length; index++) {
    gram = (gram * SYMBOLS + symbolAt(word, index)) % model.length;
    costs.push(model[gram] / STEPS_PER_BIT);
  }
  return costs;
}

/** `order` counts the predicted letter, so order 3 has two letters of history. */
export function trainLetterModel(words: Iterable<string>, order: number): LetterModel {
  const counts = new Uint32Array(SYMBOLS ** order);
  for (const word of words) {
    for (let index = 0, gram = 0; index <= word.length; index++) {
      gram = (gram * SYMBOLS + symbolAt(word, index)) % counts.length;
      counts[gram]++;
    }
  }
  return Uint8Array.from(smooth(counts), (chance) =>
    Math.min(255, Math.round(-Math.log2(chance) * STEPS_PER_BIT)),
  );
}

function smooth(counts: Uint32Array): Float32Array {
  const shorter = counts.length === SYMBOLS ? Float32Array.of(1 / SYMBOLS) : smooth(continuations(counts));
  const chances = new Float32Array(counts.length);
  for (let row = 0; row < counts.length; row += SYMBOLS) {
    let total = 0;
    let kinds = 0;
    for (let gram = row; gram < row + SYMBOLS; gram++) {
      total += counts[gram];
      if (counts[gram] > 0) kinds++;
    }
    for (let gram = row; gram < row + SYMBOLS; gram++) {
      const fallback = shorter[gram % shorter.length];
      chances[gram] =
        total === 0 ? fallback : (Math.max(counts[gram] - DISCOUNT, 0) + DISCOUNT * kinds * fallback) / total;
    }
  }
  return chances;
}

/** For each gram one letter shorter, the number of different letters seen before it. */
function continuations(counts: Uint32Array): Uint32Array {
  const shorter = new Uint32Array(counts.length / SYMBOLS);
  counts.forEach((count, gram) => {
    // Only an edge can come before an edge, so grams that open a word keep their plain counts.
    const rest = gram % shorter.length;
    const opensWord = shorter.length > SYMBOLS && rest < shorter.length / SYMBOLS;
    shorter[rest] += opensWord ? count : Math.min(count, 1);
  });
  return shorter;
}
