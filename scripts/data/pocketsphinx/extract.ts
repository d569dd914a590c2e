// Remakes en-us.bin.br from Debian's pocketsphinx-en-us 0.8+5prealpha+1-15, whose licence is in LICENSE here:
//   npx tsx scripts/data/pocketsphinx/extract.ts /usr/share/pocketsphinx/model/en-us
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packText } from "../../../engine/data/tables.js";
import { costOf } from "../../../engine/split/cost.js";
import { fold } from "../../../engine/split/letters.js";
import { prunePairs } from "../split-pruning.js";
import { readLanguageModel } from "./language-model.js";
import { writeSpeechTable } from "./table.js";

/** The build prunes harder, once it has mixed these pairs with others. */
const LEAST_PAIR_GAIN = 2e-7;
/** Costs in half nats compress better than in eighths, and split as well. */
const COST_STEP = 4;

if (process.argv.length !== 3)
  throw new Error("Name the folder that holds en-us.lm.bin and cmudict-en-us.dict.");
const read = (name: string): Buffer => readFileSync(join(process.argv[2], name));
const model = readLanguageModel(read("en-us.lm.bin"));

// Folding merges "we'll" with "well", and "u." with "u". Hyphenated words are dropped.
const spellingOf = (word: string): string => (word === "</s>" ? "" : fold(word).replaceAll(".", ""));
const isPlain = (word: string): boolean => /^[a-z]*$/.test(word);
const spellings = model.words.map(spellingOf);

const probabilities = new Map<string, number>();
spellings.forEach((word, index) =>
  probabilities.set(word, (probabilities.get(word) ?? 0) + model.probabilities[index]),
);
const ranked = [...probabilities].filter(([word]) => isPlain(word)).sort(([, a], [, b]) => b - a);
const ranks = new Map(ranked.map(([word], rank) => [word, rank]));

const followers = ranked.map(() => new Map<number, number>());
for (const { previous, word, probability } of model.bigrams()) {
  const first = ranks.get(spellings[previous]);
  const second = ranks.get(spellings[word]);
  if (first === undefined || second === undefined || second > 0xffff) continue;
  const share = (probability * model.probabilities[previous]) / ranked[first][1];
  followers[first].set(second, (followers[first].get(second) ?? 0) + share);
}
prunePairs({ probabilities: ranked.map(([, probability]) => probability), followers }, LEAST_PAIR_GAIN);
const rows = followers.map((shares) => [...shares].sort(([a], [b]) => a - b));

const pronounced = (read("cmudict-en-us.dict").toString().match(/^\S+/gm) ?? [])
  .map(spellingOf)
  .filter(isPlain);
writeSpeechTable({
  words: packText([...new Set([...ranks.keys(), ...pronounced])].join(" ")),
  wordCosts: Uint8Array.from(ranked, ([, probability]) => costOf(probability)),
  followerCounts: Uint16Array.from(rows, (row) => row.length),
  followerGaps: Uint16Array.from(
    rows.flatMap((row) => row.map(([second], at) => second - (at && row[at - 1][0]))),
  ),
  followerCosts: Uint8Array.from(
    rows.flat(),
    ([, share]) => COST_STEP * Math.round(costOf(share) / COST_STEP),
  ),
});
