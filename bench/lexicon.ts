// Keith's lookup beside `Set.has`, on SOWPODS, in CPU time.
import { loadTables } from "../engine/data/load.js";
import type { LexiconTables } from "../engine/lexicon/compile.js";
import { Lexicon } from "../engine/lexicon/lexicon.js";
import { pick, seededRandom } from "../engine/random/seeded.js";
import { scrabbleWords } from "../scripts/data/sources.js";
import { race, type Finding } from "./measure.js";

const PROBES = 300_000;
const SWEEP_MS = 150;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

const random = seededRandom("lexicon");
const below = (limit: number): number => Math.floor(random() * limit);

function nearMiss(): string {
  const word = pick(scrabbleWords(), random);
  const place = below(word.length);
  return word.slice(0, place) + pick(ALPHABET, random) + word.slice(place + 1);
}

const WORKLOADS: [name: string, probe: () => string, target: number][] = [
  ["random strings", () => Array.from({ length: 1 + below(15) }, () => pick(ALPHABET, random)).join(""), 8],
  ["real words", () => pick(scrabbleWords(), random), 3],
  ["near misses", nearMiss, 2.5],
];

/** New copies for each round, since a string keeps its hash once a Set has worked it out. */
function unhashed(words: readonly string[]): string[] {
  const copies = words.map((word) => Buffer.from(word).toString("latin1"));
  gc?.();
  // The collector goes on sweeping in other threads, which would slow whichever side is timed next.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SWEEP_MS);
  return copies;
}

function withBytes<Value>(build: () => Value): [value: Value, bytes: number] {
  const used = (): number => {
    gc?.();
    gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  return [build(), used() - before];
}

// A loop each, so that neither call site sees two kinds of object.
function countInLexicon(lexicon: Lexicon, probes: string[]): number {
  let found = 0;
  for (const probe of probes) found += Number(lexicon.has(probe));
  return found;
}

function countInSet(set: Set<string>, probes: string[]): number {
  let found = 0;
  for (const probe of probes) found += Number(set.has(probe));
  return found;
}

export function benchLexicon(): Finding[] {
  const words = scrabbleWords();
  const [lexicon, lexiconBytes] = withBytes(() => new Lexicon(loadTables<LexiconTables>("scrabble")));
  const [set, setBytes] = withBytes(() => new Set(unhashed(words)));

  const speeds = WORKLOADS.map(([name, probe, target]): Finding => {
    const probes = Array.from({ length: PROBES }, probe);
    if (countInLexicon(lexicon, probes) !== countInSet(set, probes)) throw new Error("The answers differ.");
    const nanoseconds = (count: (copies: string[]) => number) => (): number => {
      const copies = unhashed(probes);
      const before = process.cpuUsage();
      count(copies);
      const { user, system } = process.cpuUsage(before);
      return ((user + system) * 1000) / PROBES;
    };
    const [ours, theirs] = race(
      11,
      nanoseconds((copies) => countInLexicon(lexicon, copies)),
      nanoseconds((copies) => countInSet(set, copies)),
    );
    return {
      work: `isword on ${name}`,
      ours: `${ours.toFixed(0)} ns`,
      beside: `Set.has, ${theirs.toFixed(0)} ns`,
      result: `${(theirs / ours).toFixed(1)}× faster`,
      target: `${target}×`,
      met: theirs / ours >= target,
    };
  });

  return [
    ...speeds,
    {
      work: "SOWPODS in memory",
      ours: `${(lexiconBytes / 1e6).toFixed(1)} MB`,
      beside: `a Set, ${(setBytes / 1e6).toFixed(1)} MB`,
      result: `${(lexiconBytes / setBytes).toFixed(2)} of it`,
      target: "0.25",
      met: lexiconBytes / setBytes <= 0.25,
    },
  ];
}
