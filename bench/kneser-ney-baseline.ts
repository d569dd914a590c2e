// The usual way to propose words: the best strings of an interpolated Kneser-Ney letter model, found best first.
import { MaxHeap } from "../engine/markov/heap.js";

const N = 5;
const DISCOUNT = 0.75;
const [START, END] = ["^", "$"];

function train(words: readonly string[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const word of words) {
    const letters = [START, ...Array.from(word), END];
    for (let place = 1; place < letters.length; place++) {
      for (let from = Math.max(0, place - N + 1); from <= place; from++) {
        const context = letters.slice(from, place).join("");
        const row = counts.get(context) ?? new Map<string, number>();
        const before = row.get(letters[place]) ?? 0;
        counts.set(context, row.set(letters[place], before + 1));
        if (before > 0) break;
      }
    }
  }
  return counts;
}

/** The `count` most probable strings that are not among the words. */
export function kneserNeyTop(words: readonly string[], count: number): string[] {
  const counts = train(words);
  const alphabet = [...(counts.get("")?.keys() ?? [])];

  function chancesAfter(prefix: string): number[] {
    const history = Array.from(START + prefix).slice(1 - N);
    let chances = alphabet.map(() => 1 / alphabet.length);
    for (let from = history.length; from >= 0; from--) {
      const row = counts.get(history.slice(from).join(""));
      if (!row) break;
      const total = [...row.values()].reduce((sum, seen) => sum + seen);
      chances = chances.map(
        (lower, index) =>
          (Math.max(0, (row.get(alphabet[index]) ?? 0) - DISCOUNT) + DISCOUNT * row.size * lower) / total,
      );
    }
    return chances;
  }

  const known = new Set(["", ...words]);
  const found: string[] = [];
  const prefixes = [""];
  const frontier = new MaxHeap();
  frontier.push(0, 1);
  while (found.length < count) {
    const probability = frontier.highest;
    const prefix = prefixes[frontier.pop()];
    if (!prefix.endsWith(END)) {
      chancesAfter(prefix).forEach((chance, index) => {
        frontier.push(prefixes.push(prefix + alphabet[index]) - 1, probability * chance);
      });
    } else if (!known.has(prefix.slice(0, -1))) found.push(prefix.slice(0, -1));
  }
  return found;
}
