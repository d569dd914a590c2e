// The real words that are spelt most like a string, found by walking the trie. Nearness is edit distance with
// transpositions (Damerau, 1964): each node adds a row to the table, and a branch ends once its row is too far.
import { ROOT, type Vocabulary } from "../vocabulary/vocabulary.js";

export interface Match {
  word: string;
  familiarity: number;
  distance: number;
}

/** Every word within `limit` edits of the text, in alphabetical order. */
export function wordsNear(vocabulary: Vocabulary, text: string, limit: number): Match[] {
  const { firstChildren, letters, familiarities } = vocabulary.tables;
  const width = text.length + 1;
  // Layout: row d holds the distances from the path's first d letters to each prefix of the text.
  const table = new Uint16Array(width * (width + limit + 1));
  for (let column = 0; column < width; column++) table[column] = column;
  const path: number[] = [];
  const matches: Match[] = [];

  function visit(node: number, depth: number): void {
    const row = depth * width;
    const letter = (path[depth - 1] = letters[node]);
    let least = (table[row] = depth);
    for (let column = 1; column < width; column++) {
      const above = row - width + column;
      const change = letter === text.charCodeAt(column - 1) ? 0 : 1;
      let distance = Math.min(table[above - 1] + change, table[above] + 1, table[row + column - 1] + 1);
      const isSwap =
        depth > 1 &&
        column > 1 &&
        letter === text.charCodeAt(column - 2) &&
        path[depth - 2] === text.charCodeAt(column - 1);
      if (isSwap) distance = Math.min(distance, table[above - width - 2] + 1);
      table[row + column] = distance;
      least = Math.min(least, distance);
    }
    const distance = table[row + text.length];
    if (familiarities[node] > 0 && distance <= limit) {
      matches.push({
        word: String.fromCharCode(...path.slice(0, depth)),
        familiarity: familiarities[node],
        distance,
      });
    }
    if (least > limit) return;
    for (let child = firstChildren[node]; child < firstChildren[node + 1]; child++) visit(child, depth + 1);
  }

  for (let child = firstChildren[ROOT]; child < firstChildren[ROOT + 1]; child++) visit(child, 1);
  return matches;
}

/** Every word made of exactly the text's letters, in alphabetical order. */
export function anagramsOf(vocabulary: Vocabulary, text: string): string[] {
  const { firstChildren, letters, familiarities } = vocabulary.tables;
  // Layout: how many of each character code are still to be placed.
  const left = new Uint16Array(128);
  for (const letter of text) left[letter.charCodeAt(0)]++;
  const anagrams: string[] = [];

  function visit(node: number, spelt: string): void {
    if (spelt.length === text.length && familiarities[node] > 0) anagrams.push(spelt);
    for (let child = firstChildren[node]; child < firstChildren[node + 1]; child++) {
      if (left[letters[child]] === 0) continue;
      left[letters[child]]--;
      visit(child, spelt + String.fromCharCode(letters[child]));
      left[letters[child]]++;
    }
  }

  visit(ROOT, "");
  return anagrams;
}
