// The splitter beside its npm peers, on verses of the King James Bible with their spaces taken out.
import { execFileSync } from "node:child_process";
import { split } from "../engine/split/index.js";
import { readPackageFile } from "../scripts/data/sources.js";
import { race, type Finding } from "./measure.js";
import { loadSplitPeers, type Splitter } from "./split-peers.js";

const CHARACTERS = 30_000;
const SCALING_LENGTH = 100_000;
const LOAD_LIMIT = 200;
const WORKLOADS: [name: string, wordsEach: number][] = [
  ["3-word phrases", 3],
  ["8-word sentences", 8],
  ["20-word lines", 20],
];

const ours: Splitter = (text) => split(text).text;

export async function benchSplit(): Promise<Finding[]> {
  const verses = JSON.parse(readPackageFile("kjv/json/verses-1769.json")) as Record<string, string>;
  const words =
    Object.values(verses)
      .join(" ")
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const peers = Object.entries(await loadSplitPeers());
  // V8 compiles on another thread, which would count against the first rounds.
  for (const splitter of [ours, ...peers.map(([, peer]) => peer)]) runTogether(words, 4).forEach(splitter);
  return [
    ...WORKLOADS.map(([name, wordsEach]) => speed(name, runTogether(words, wordsEach), peers)),
    scaling(words.join("")),
    loading(),
  ];
}

/** In milliseconds. The rivals' turns differ tenfold in length, so a busy machine would not delay them alike. */
function processorTime(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Phrases from all through the text, so that few repeat. */
function runTogether(words: string[], wordsEach: number): string[] {
  const texts: string[] = [];
  for (let start = 0, length = 0; length < CHARACTERS; start += 40 * wordsEach) {
    const text = words.slice(start, start + wordsEach).join("");
    texts.push(text);
    length += text.length;
  }
  return texts;
}

function speed(name: string, texts: string[], peers: [string, Splitter][]): Finding {
  const timer = (splitter: Splitter) => (): number => processorTime(() => texts.map(splitter));
  const [ourTime, ...peerTimes] = race(7, timer(ours), ...peers.map(([, peer]) => timer(peer)));
  const peerTime = Math.min(...peerTimes);
  const rate = (time: number): string => `${(CHARACTERS / time / 1000).toFixed(2)} M characters/s`;
  return {
    work: `split on ${name}`,
    ours: rate(ourTime),
    beside: `${peers[peerTimes.indexOf(peerTime)][0]}, ${rate(peerTime)}`,
    result: `${(peerTime / ourTime).toFixed(1)}× faster`,
    target: "10×",
    met: peerTime / ourTime >= 10,
  };
}

function scaling(letters: string): Finding {
  const timer = (length: number) => (): number => processorTime(() => split(letters.slice(0, length)));
  const [short, long] = race(5, timer(SCALING_LENGTH), timer(10 * SCALING_LENGTH));
  return {
    work: "split on one run of a million letters",
    ours: `${long.toFixed(0)} ms`,
    beside: `a tenth of it, ${short.toFixed(0)} ms`,
    result: `${(long / short).toFixed(1)}× the time`,
    target: "about 10×",
    met: long / short <= 13,
  };
}

/** In a new process, so that nothing is loaded or compiled yet. */
function firstAnswerTime(module: string, answer: string): number {
  const script = `const loaded = await import(${JSON.stringify(import.meta.resolve(module))});
    const start = performance.now();
    ${answer};
    console.log(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["--import=tsx", "--input-type=module", "--eval", script]));
}

function loading(): Finding {
  const [ourTime, peerTime] = race(
    3,
    () => firstAnswerTime("../engine/split/index.js", 'loaded.split("therentisdue")'),
    () => firstAnswerTime("./split-peers.js", '(await loaded.loadWordsNinja())("therentisdue")'),
  );
  return {
    work: "split's model loaded, and a first answer",
    ours: `${ourTime.toFixed(0)} ms`,
    beside: `wordsninja, ${peerTime.toFixed(0)} ms`,
    result: `${(peerTime / ourTime).toFixed(1)}× faster`,
    target: `${LOAD_LIMIT} ms`,
    met: ourTime < LOAD_LIMIT,
  };
}
