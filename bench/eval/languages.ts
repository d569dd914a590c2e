// Real words among the top 1000 new ones. FOLDER/languages holds NAME.train.txt and NAME.test.txt, a word a line.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { generateWords } from "../../engine/wordgen/index.js";
import { kneserNeyTop } from "../kneser-ney-baseline.js";
import { mean, printHeading, printRow, readRows } from "./tables.js";

const TOP = 1000;
const TRAINING = ".train.txt";

const proposer = (model: "abstract" | "blend") => (words: string[]) =>
  generateWords(words, { model, mode: "top", count: TOP }).words.map(({ word }) => word);

const PROPOSERS: Record<string, (words: string[]) => string[]> = {
  Abstract: proposer("abstract"),
  Blend: proposer("blend"),
  "Kneser-Ney 5-grams": (words) => kneserNeyTop(words, TOP),
};

const meanLength = (words: string[]): string => mean(words.map((word) => Array.from(word).length)).toFixed(1);

export function evaluateLanguages(folder: string): void {
  const home = join(folder, "languages");
  const files = existsSync(home) ? readdirSync(home) : [];
  const names = files
    .filter((file) => file.endsWith(TRAINING))
    .map((file) => file.slice(0, -TRAINING.length))
    .filter((name) => files.includes(`${name}.test.txt`));
  if (names.length === 0) {
    console.log("Languages: skipped, as the folder has no languages/NAME.train.txt with a NAME.test.txt.\n");
    return;
  }

  printHeading([`Hits in the top ${TOP} (mean letters)`, "Unseen words", ...Object.keys(PROPOSERS)]);
  const totals = Object.values(PROPOSERS).map(() => ({ hits: 0, words: [] as string[] }));
  for (const name of names) {
    const [training, test] = [TRAINING, ".test.txt"].map((ending) =>
      readRows(join(home, name + ending)).map(([word]) => word),
    );
    const unseen = new Set(test);
    const cells = Object.values(PROPOSERS).map((propose, column) => {
      const words = propose(training);
      const hits = words.filter((word) => unseen.has(word)).length;
      totals[column].hits += hits;
      totals[column].words.push(...words);
      return `${hits} (${meanLength(words)})`;
    });
    printRow([name, `${unseen.size} (${meanLength(test)})`, ...cells]);
  }
  printRow(["All", "", ...totals.map(({ hits, words }) => `${hits} (${meanLength(words)})`)]);
  console.log();
}
