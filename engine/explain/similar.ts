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
  // Layout: row d holds the distances from the path's first d letters to each prefix of the text. Only
  // the band within `limit` of the diagonal is worked out (Ukkonen, 1985); the rest stays just out of reach.
  const table = new Uint16Array(width * (width + limit + 1)).fill(limit + 1);
  for (let column = 0; column < width; column++) table[column] = column;
  const codes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  const path = new Uint8Array(width + limit);
  const matches: Match[] = [];

  function visit(node: number, depth: number): void {
    const row = depth * width;
    const letter = (path[depth - 1] = letters[node]);
    let least = (table[row] = depth);
    const lastColumn = Math.min(text.length, depth + limit);
    for (let column = Math.max(1, depth - limit); column <= lastColumn; column++) {
      const above = row - width + column;
      const change = letter === codes[column - 1] ? 0 : 1;
      let distance = Math.min(table[above - 1] + change, table[above] + 1, table[row + column - 1] + 1);
      const isSwap =
        depth > 1 && column > 1 && letter === codes[column - 2] && path[depth - 2] === codes[column - 1];
      if (isSwap) distance = Math.min(distance, table[above - width - 2] + 1);
      table[row + column] = distance;
      least = Math.min(least, distance);
    }
    const distance = table[row + text.length];
    if (familiarities[node] > 0 && distance <= limit) {
      matches.push({
        word: String.fromCharCode(...path.subarray(0, depth)),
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
