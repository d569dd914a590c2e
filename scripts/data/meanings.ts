// One meaning for each word: its most common sense in WordNet, or that of the word that it inflects.
import { createRequire } from "node:module";
import { packTables } from "../../engine/data/tables.js";
import {
  compileMeanings,
  PARTS_OF_SPEECH,
  type Meaning,
  type PartOfSpeech,
} from "../../engine/meanings/table.js";
import { basesOf } from "../../engine/vocabulary/affixes.js";
import { spokenCounts } from "./sources.js";
import { familiarities } from "./vocabulary.js";
import { wordNetSenses, type Sense } from "./wordnet.js";

interface Reading {
  base: string;
  sense: Sense;
  /** How often the base was met as this part of speech, in any sense. */
  count: number;
}

const require = createRequire(import.meta.url);
const irregular = (part: PartOfSpeech): Map<string, string> =>
  new Map(Object.entries(require(`wink-lexicon/src/wn-${part}-exceptions.js`) as Record<string, string>));

const INFLECTIONS = [
  { part: "noun", endings: ["s", "es", "men"], irregular: irregular("noun") },
  { part: "verb", endings: ["s", "es", "ed", "ing"], irregular: irregular("verb") },
  { part: "adjective", endings: ["er", "est"], irregular: irregular("adjective") },
] as const;

/** WordNet has no pronouns or conjunctions, so an untagged sense of a word said this often is a namesake. */
const FUNCTION_WORD_COUNT = 10_000;
/** A base must be met this many times as often as the word's own entry to displace it: "saw" is "see". */
const DISPLACING_RATIO = 20;

export function packMeanings(): Uint8Array {
  const meanings = new Map<string, Meaning>();
  for (const word of familiarities().keys()) {
    const reading = chooseReading(word);
    if (!reading || (reading.count === 0 && (spokenCounts().get(word) ?? 0) > FUNCTION_WORD_COUNT)) continue;
    const { partOfSpeech, definition } = reading.sense.synset;
    meanings.set(word, { partOfSpeech, definition, of: reading.base });
  }
  return packTables(compileMeanings(meanings));
}

function chooseReading(word: string): Reading | undefined {
  let own: Reading | undefined;
  for (const part of PARTS_OF_SPEECH) own = commoner(own, readingOf(word, part));
  let inflected: Reading | undefined;
  for (const inflection of INFLECTIONS) {
    for (const base of uninflect(word, inflection))
      inflected = commoner(inflected, readingOf(base, inflection.part));
  }
  if (!own || !inflected) return own ?? inflected;
  return inflected.count > DISPLACING_RATIO * (own.count + 1) ? inflected : own;
}

function uninflect(word: string, { endings, irregular }: (typeof INFLECTIONS)[number]): string[] {
  const base = irregular.get(word);
  if (base !== undefined) return [base];
  return endings.filter((ending) => word.endsWith(ending)).flatMap((ending) => regularBases(word, ending));
}

function regularBases(word: string, ending: string): string[] {
  const stem = word.slice(0, -ending.length);
  if (stem.length < 2) return [];
  if (ending === "men") return [`${stem}man`];
  if (ending === "s") return stem.endsWith("s") ? [] : [stem];
  if (ending === "es") return /(?:[sxzoi]|[cs]h)$/.test(stem) ? basesOf(stem, ending) : [];
  // "hop" would have doubled its last letter, so "hoped" can only be "hope".
  return /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(stem) ? [`${stem}e`] : basesOf(stem, ending);
}

function readingOf(base: string, part: PartOfSpeech): Reading | undefined {
  let reading: Reading | undefined;
  for (const sense of wordNetSenses().get(base) ?? []) {
    if (sense.synset.partOfSpeech !== part || sense.synset.isAbusive) continue;
    reading ??= { base, sense, count: 0 };
    if (sense.rank < reading.sense.rank) reading.sense = sense;
    reading.count += sense.count;
  }
  return reading;
}

const commoner = (first?: Reading, second?: Reading): Reading | undefined =>
  (second?.count ?? -1) > (first?.count ?? -1) ? second : first;
