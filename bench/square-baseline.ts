// The plain table-driven loop over every pair of words: five look-ups a pair, and no pruning.

const columnsOf = (word: string): string[] =>
  [0, 1, 2, 3, 4].map((column) => word[column] + word[column + 5] + word.charAt(column + 10));

/** The highest count of any square, and how many squares reach it. */
export function plainSquares(
  fiveLetterWords: readonly string[],
  uppers: readonly string[],
  lowers: readonly string[],
): { best: number; tied: number } {
  // Endings that no word has share the number 0, which keeps the table small enough for the cache.
  const endings = new Map(
    [...new Set(fiveLetterWords.map((word) => word.slice(2)))].map((end, index) => [end, index + 1]),
  );
  const width = endings.size + 1;
  const openingOf = (letters: string): number =>
    ((letters.charCodeAt(0) - 97) * 26 + letters.charCodeAt(1) - 97) * width;
  const endingOf = (letters: string): number => endings.get(letters) ?? 0;
  const isWord = new Uint8Array(26 * 26 * width);
  for (const word of fiveLetterWords) isWord[openingOf(word) + endingOf(word.slice(2))] = 1;
  const fives = new Set(fiveLetterWords);
  const realRows = (word: string): number =>
    (word.match(/.{5}/g) ?? []).filter((row) => fives.has(row)).length;

  // Six numbers for each lower word: the endings of its five columns, and its count of real rows.
  const table = Int32Array.from(
    lowers.flatMap((lower) => [...columnsOf(lower).map(endingOf), realRows(lower)]),
  );

  let best = 0;
  let tied = 0;
  for (const upper of uppers) {
    const rows = realRows(upper);
    const [a, b, c, d, e] = Int32Array.from(columnsOf(upper), openingOf);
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
