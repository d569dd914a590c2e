// Exact-match accuracy on FOLDER/split/*.tsv and FOLDER/split-typed.tsv, whose rows are: input, tab, answer.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { split } from "../../engine/split/index.js";
import { loadSplitPeers, type Splitter } from "../split-peers.js";
import { mean, printHeading, printRow, readRows } from "./tables.js";

type Row = string[];
type Column = [heading: string, score: (rows: Row[]) => number];

const ours: Splitter = (text) => split(text).text;

export async function evaluateSplit(folder: string): Promise<void> {
  const sets = filesIn(join(folder, "split"));
  const typed = join(folder, "split-typed.tsv");
  if (sets.length === 0 && !existsSync(typed)) {
    console.log("Split: skipped, as the folder has neither split/*.tsv nor split-typed.tsv.\n");
    return;
  }

  const peers = Object.entries(await loadSplitPeers());
  // The weights were tuned on rows 1, 3, 5… alone, so the even rows show what to expect of new text.
  const columns: Column[] = [
    ["Coinword", (rows) => exactMatch(ours, rows)],
    ["Odd rows", (rows) => exactMatch(ours, everyOther(rows, 0))],
    ["Even rows", (rows) => exactMatch(ours, everyOther(rows, 1))],
    ...peers.map(([name, peer]): Column => [name, (rows) => exactMatch(peer, rows)]),
  ];
  const report = (path: string): number[] => {
    const rows = readRows(path);
    const scores = columns.map(([, score]) => score(rows));
    printRow([basename(path, ".tsv"), String(rows.length), ...scores.map(percent)]);
    return scores;
  };

  printHeading(["Split, exact match (%)", "Rows", ...columns.map(([heading]) => heading)]);
  const scores = sets.map(report);
  const means = columns.map((_, column) => mean(scores.map((set) => set[column])));
  if (sets.length > 0) printRow(["Mean of the sets", "", ...means.map(percent)]);
  if (existsSync(typed)) report(typed);
  console.log();
}

function filesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(".tsv")).map((name) => join(folder, name));
}

function exactMatch(splitter: Splitter, rows: Row[]): number {
  return mean(rows.map(([input, answer]) => Number(splitter(input) === answer)));
}

const everyOther = (rows: Row[], first: number): Row[] => rows.filter((_, index) => index % 2 === first);
const percent = (share: number): string => (Number.isNaN(share) ? "–" : (100 * share).toFixed(1));
