// Plausible or not, on FOLDER/verdicts.tsv, whose rows are: string, tab, "yes" or "no".
import { existsSync } from "node:fs";
import { join } from "node:path";
import { plausibility } from "../../engine/plausibility/index.js";
import { peerAccepts } from "../gibberish-peer.js";
import { printHeading, printRow, readRows } from "./tables.js";

const JUDGES: Record<string, (word: string) => boolean> = {
  Coinword: (word) => plausibility(word).plausible,
  asdfjkl: peerAccepts,
};

export function evaluateVerdicts(folder: string): void {
  const path = join(folder, "verdicts.tsv");
  if (!existsSync(path)) {
    console.log("Verdicts: skipped, as the folder has no verdicts.tsv.\n");
    return;
  }

  const rows = readRows(path);
  printHeading(["Verdicts", "Right", "Misjudged"]);
  for (const [name, accepts] of Object.entries(JUDGES)) {
    const wrong = rows
      .filter(([word, verdict]) => accepts(word) !== (verdict === "yes"))
      .map(([word]) => word);
    printRow([name, `${rows.length - wrong.length} of ${rows.length}`, wrong.join(" ")]);
  }
  console.log();
}
