// Puts the spaces back into text: the most probable parse, by dynamic programming over word frequencies.
import { loadTables, once } from "../data/load.js";
import { unpackText } from "../data/tables.js";

export type SplitSource = "english" | "bible";

export interface SplitOptions {
  /** Whose words to expect. The default is everyday English. */
  source?: SplitSource;
}

export interface SplitResult {
  /** The input, with spaces inserted and nothing else changed. */
  text: string;
  /** The parts of `text` between its spaces. */
  words: string[];
  /** The second reading, when it is close. */
  alternative?: string;
}

function loadCosts(name: string): Map<string, number> {
  const { words, costs } = loadTables<{ words: Uint8Array; costs: Float32Array }>(name);
  return new Map(
    unpackText(words)
      .split(" ")
      .map((word, index) => [word, costs[index]]),
  );
}

const COSTS = {
  english: once(() => loadCosts("split-english")),
  bible: once(() => loadCosts("split-bible")),
};

export function split(input: string, { source = "english" }: SplitOptions = {}): SplitResult {
  const costs = COSTS[source]();
  const text = input.replace(/[a-z]+/gi, (run) => {
    const best = [{ cost: 0, start: 0 }];
    for (let end = 1; end <= run.length; end++) {
      best[end] = { cost: Infinity, start: 0 };
      for (let start = Math.max(0, end - 20); start < end; start++) {
        const cost =
          best[start].cost + (costs.get(run.slice(start, end).toLowerCase()) ?? 12 + 2 * (end - start));
        if (cost < best[end].cost) best[end] = { cost, start };
      }
    }
    const words: string[] = [];
    for (let end = run.length; end > 0; end = best[end].start) words.push(run.slice(best[end].start, end));
    return words.reverse().join(" ");
  });
  return { text, words: text.match(/\S+/g) ?? [] };
}
