// A source's words that are spelt like a given one. One pass over them all, with no index to keep.
import type { Source } from "./source.js";

/** Other words within an edit or two, nearest and commonest first; and other words of the same letters. */
export function similarWords(
  { words, counts }: Source,
  word: string,
): Record<"nearest" | "anagrams", string[]> {
  const letters = Array.from(word);
  // Two edits can turn a short word into almost any other.
  const mostEdits = letters.length <= 4 ? 1 : 2;
  const sorted = letters.toSorted().join("");
  const near: { other: string; edits: number; count: number }[] = [];
  const anagrams: typeof near = [];
  let place = -1;
  for (const other of words) {
    place++;
    if (Math.abs(other.length - word.length) > 2 * mostEdits || other === word) continue;
    const strangers = strangersIn(other, word, mostEdits);
    if (strangers > mostEdits) continue;
    const otherLetters = Array.from(other);
    const match = { other, edits: editDistance(letters, otherLetters), count: counts?.[place] ?? 1 };
    if (match.edits <= mostEdits && match.edits < letters.length) near.push(match);
    if (strangers === 0 && otherLetters.sort().join("") === sorted) anagrams.push(match);
  }
  return {
    nearest: near.sort((a, b) => a.edits - b.edits || b.count - a.count).map(({ other }) => other),
    anagrams: anagrams.sort((a, b) => b.count - a.count).map(({ other }) => other),
  };
}

/** How many of its letters the word lacks, counting no further than one too many. Each takes an edit. */
function strangersIn(other: string, word: string, most: number): number {
  let strangers = 0;
  for (const letter of other) if (!word.includes(letter) && ++strangers > most) break;
  return strangers;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(first: string[], second: string[]): number {
  let older: number[] = [];
  let last = Array.from({ length: second.length + 1 }, (_, column) => column);
  first.forEach((letter, index) => {
    const row = [index + 1];
    second.forEach((other, column) => {
      const isSwap = letter === second[column - 1] && other === first[index - 1];
      const changed = last[column] + Number(letter !== other);
      row.push(
        Math.min(changed, row[column] + 1, last[column + 1] + 1, isSwap ? older[column - 1] + 1 : changed),
      );
    });
    [older, last] = [last, row];
  });
  return last[second.length];
}
