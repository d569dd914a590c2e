// Plausibility by a user's own source, on FOLDER/languages/NAME.train.txt and the other words in NAME.test.txt.
import { createReadStream, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { checkIn } from "../../engine/explain/index.js";
import { seededRandom, shuffled } from "../../engine/random/seeded.js";
import { readSource } from "../../engine/sources/index.js";
import { scrabbleWords } from "../../scripts/data/sources.js";
import { mean, printHeading, printRow, readRows } from "./tables.js";

const TRAINING = ".train.txt";

export async function evaluateSources(folder: string): Promise<void> {
  const languages = join(folder, "languages");
  const files = existsSync(languages) ? readdirSync(languages).filter((name) => name.endsWith(TRAINING)) : [];
  if (files.length === 0) {
    console.log("Own sources: skipped, as the folder has no languages/*.train.txt.\n");
    return;
  }
  const english = scrabbleWords().filter((_, index) => index % 100 === 0);
  printHeading(["Plausible by an own source (%)", "Its other words", "Those, shuffled", "English words"]);
  for (const file of files) {
    const name = file.slice(0, -TRAINING.length);
    const source = await readSource(createReadStream(join(languages, file)));
    const unseen = readRows(join(languages, `${name}.test.txt`)).map(([word]) => word);
    const random = seededRandom(name);
    const jumbled = unseen.map((word) => shuffled(word, random).join(""));
    const passing = (words: string[]): string =>
      (100 * mean(words.map((word) => Number(checkIn(source, word).plausible)))).toFixed(1);
    printRow([`${name}, from ${source.size} words`, ...[unseen, jumbled, english].map(passing)]);
  }
  console.log();
}
