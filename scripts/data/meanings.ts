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
import { SUBJECTS, wordNetSenses, type Sense } from "./wordnet.js";

interface Reading {
  base: string;
  sense: Sense;
  /** How often the base was met as this part of speech, in any sense. */
  count: number;
  /** How many senses it has as this part of speech. */
  senses: number;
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
/** "As much as a teacup will hold" often comes first in WordNet, but does not say what a teacup is. */
const CONTAINERFUL =
  /^(?:as much as an? |the (?:quantity|amount) (?:contained in|that can be held|an? \w+ (?:will|can) hold))/;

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
  const senses = sensesOf(base)
    .filter(({ synset }) => synset.partOfSpeech === part && !synset.isAbusive)
    .sort((a, b) => a.rank - b.rank);
  if (senses.length === 0) return undefined;
  const container = CONTAINERFUL.test(senses[0].synset.definition)
    ? senses.find(({ synset }) => synset.subject === SUBJECTS.artefacts)
    : undefined;
  const sense = container ?? senses[0];
  return { base, sense, count: senses.reduce((sum, { count }) => sum + count, 0), senses: senses.length };
}

/** The tagged texts are American, so "colour" goes by the counts of "color". */
function sensesOf(word: string): Sense[] {
  const own = wordNetSenses().get(word) ?? [];
  const american = wordNetSenses().get(
    word.replace(/our$/, "or").replace(/ise$/, "ize").replace(/tre$/, "ter"),
  );
  return american &&
    own.every(({ synset }) => american.some((sense) => sense.synset === synset)) &&
    own.length > 0
    ? american
    : own;
}

/** Where the tagged texts can't tell, the first stands, unless the second is an adjective of many more senses. */
function commoner(first?: Reading, second?: Reading): Reading | undefined {
  if (!first || !second) return first ?? second;
  if (second.count !== first.count) return second.count > first.count ? second : first;
  return second.sense.synset.partOfSpeech === "adjective" && second.senses > 2 * first.senses
    ? second
    : first;
}
