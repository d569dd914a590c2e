// The plain table-driven loop over every pair of words: five look-ups a pair, and no pruning.

const key = (word: string, first: number, step: number, count: number): number => {
  let value = 0;
  for (let index = 0; index < count; index++) value = value * 26 + word.charCodeAt(first + index * step) - 97;
  return value;
};

/** The highest count of any square, and how many squares reach it. */
export function plainSquares(
  fiveLetterWords: readonly string[],
  uppers: readonly string[],
  lowers: readonly string[],
): { best: number; tied: number } {
  const isWord = new Uint8Array(26 ** 5);
  for (const word of fiveLetterWords) isWord[key(word, 0, 1, 5)] = 1;
  const realRows = (word: string, rows: number[]): number =>
    rows.reduce((sum, row) => sum + isWord[key(word, row * 5, 1, 5)], 0);

  // Six numbers for each lower word: the keys of its five columns, and its count of real rows.
  const table = Int32Array.from(
    lowers.flatMap((lower) => [
      ...[0, 1, 2, 3, 4].map((column) => key(lower, column, 5, 3)),
      realRows(lower, [0, 1, 2]),
    ]),
  );

  let best = 0;
  let tied = 0;
  for (const upper of uppers) {
    const rows = realRows(upper, [0, 1]);
    const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((column) => (key(upper, column, 5, 2) * 26 ** 3) | 0);
    for (let at = 0; at < table.length; at += 6) {
      const count =
        rows +
        table[at + 5] +
        isWord[a + table[at]] +
        isWord[b + table[at + 1]] +
        isWord[c + table[at + 2]] +
        isWord[d + table[at + 3]] +
        isWord[e + table[at + 4]];
      if (count < best) continue;
      tied = count > best ? 1 : tied + 1;
      best = count;
    }
  }
  return { best, tied };
}
