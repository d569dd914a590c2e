// The engine calls that can take long. A job on the heavy lane runs them in a thread, and any other directly.
import { Readable } from "node:stream";
import { affixes } from "../engine/backform/affixes.js";
import { backform } from "../engine/backform/index.js";
import { coin } from "../engine/coin/index.js";
import type { CoinOptions } from "../engine/coin/options.js";
import { explainWord } from "../engine/explain/index.js";
import type { OnProgress } from "../engine/listing.js";
import { circlePuzzle } from "../engine/puzzles/circle.js";
import { squarePuzzle } from "../engine/puzzles/square.js";
import { decodeText } from "../engine/reader/index.js";
import { letterTable } from "../engine/sources/letters.js";
import { openOwn } from "../engine/sources/source.js";
import { split, type SplitSource } from "../engine/split/index.js";
import { wishlist, type Attempts } from "../engine/wishlist/index.js";
import { generateWords, type GeneratedWords } from "../engine/wordgen/index.js";
import type { GenerateOptions } from "../engine/wordgen/options.js";
import { openAny, openStored, type AnySource, type StoredSource } from "./sources/open.js";
import { prepareSource } from "./sources/prepare.js";

/** The Word Generator learns from this many words of a larger source, evenly spread. */
const MOST_EXAMPLES = 100_000;

/** For an engine that can report its progress, and leave offensive words out. */
const politely =
  <Options, Result>(engine: (options: Options) => Result) =>
  (options: Options, onProgress?: OnProgress): Result =>
    engine({ ...options, hideOffensive: true, onProgress });

async function wordgen(input: {
  dictionary: Uint8Array | StoredSource;
  options: GenerateOptions;
}): Promise<GeneratedWords & { notes: string[] }> {
  const { dictionary, options } = input;
  const notes: string[] = [];
  if ("packed" in dictionary) {
    return { ...generateWords(openOwn(openStored(dictionary)).words.spread(MOST_EXAMPLES), options), notes };
  }
  let text = "";
  for await (const piece of decodeText(Readable.from([dictionary]), (note) => notes.push(note)))
    text += piece;
  return { ...generateWords(text, options), notes };
}

export const TASKS = {
  coin: ({ source, ...options }: Omit<CoinOptions, "source"> & { source?: AnySource }) =>
    coin({ ...options, source: source && openAny(source) }),
  explain: ({ words, source }: { words: string[]; source?: StoredSource }) =>
    words.map((word) => explainWord(word, { source: source && openStored(source) })),
  split: ({ text, source }: { text: string; source: SplitSource | StoredSource }) =>
    split(text, { source: typeof source === "string" ? source : openStored(source) }),
  affixes: politely(affixes),
  backform: politely(backform),
  circles: politely(circlePuzzle),
  squares: politely(squarePuzzle),
  wishlist: ({ attempts, top }: { attempts: Attempts; top?: number }) => wishlist(attempts, { top }),
  // Imported late, as most workers never draw.
  lettersChart: async ({ source, name }: { source: AnySource; name: string }) =>
    (await import("../messages/charts/letters.js")).lettersChart(letterTable(openAny(source)), name),
  wishlistChart: async (attempts: Attempts) =>
    (await import("../messages/charts/wishlist.js")).wishlistChart(wishlist(attempts)),
  prepareSource,
  wordgen,
};

export type Tasks = typeof TASKS;
