// Chooses the words for bluffing games. A good one is unknown and can't be worked out from its spelling, yet
// means something that anyone could picture, in words that a player might have written.
import { once } from "../../engine/data/load.js";
import { packTables, packText } from "../../engine/data/tables.js";
import { scrabbleLexicon } from "../../engine/lexicon/index.js";
import type { ObscureWord } from "../../engine/meanings/obscure.js";
import { isOffensive } from "../../engine/offensive/index.js";
import { seededRandom } from "../../engine/random/seeded.js";
import { basesOf, PREFIXES, SUFFIXES } from "../../engine/vocabulary/affixes.js";
import { FAMILIAR, KNOWN } from "../../engine/vocabulary/vocabulary.js";
import { spokenCounts, wikipediaWords } from "./sources.js";
import { familiarities } from "./vocabulary.js";
import { synsetAt, wordNetSenses, type Sense, type Synset } from "./wordnet.js";

const MOST_SPOKEN = 8;
/** A word among Wikipedia's commonest is well known to readers, however seldom it is said. */
const WELL_READ_RANK = 45_000;
/** Endings of inflections and plain derivations, and of the names that scientists and doctors coin. */
const DULL_ENDING =
  /(?:[^isu]s|ed|ing|ly|ness|i[sz]e|i[sz]ation|bility|ical|[^aeiou]ite|osis|itis|emia|blast|plasm|cyte|icide|genic|genetic|genesis|meter|tron)$/;

/** Kinds of thing that are dull or grim to bluff about, by a lemma of their WordNet ancestor. */
const UNFIT_KINDS = new Set(
  `drug medicine chemical chemical_element compound ill_health disorder symptom pathological_state medical_procedure
  microorganism monetary_unit taxonomic_group sexual_activity killing execution slave`.split(/\s+/),
);

/** The share to keep of the subjects that would swamp the rest: animals, anatomy, plants and substances. */
const THINNED_SUBJECTS: Partial<Record<number, number>> = { 5: 0.4, 8: 0.3, 20: 0.25, 27: 0.5 };

/** Death, illness, sex and cruelty, and definitions that single out a group of people. */
const GRIM =
  /\b(?:abnormal|abort|abus|amput|anus|bur(?:ial|ied|y)|cancer|castrat|corpse|dead|death|deform|die[sd]?\b|disease|disorder|dying|excre|execut|fatal|fec[ae]|funeral|genital|homosex|illegitima|infect|inflamm|insan|kill|menstr|mental|murder|mutilat|patholog|prostitut|rac(?:e|ial)\b|sex|slave|suicid|surg[ei]|tortur|tumor|urin|whip|wom[ae]n|fetus|cult\b|jew|muslim|nazi|native|ancestry|descent|stock\b)/i;
const TECHNICAL =
  /\d|\b(?:genus|genera|family|species|order|variet|any of|acid|cell|molecul|atom|organism|tissue|protein|mineral|geolog|taxonom|ions?\b|organ\b|fishes|embryo|nerve|membrane)/;
/** A definition that leans on its label, on an example or on another entry. */
const DEPENDENT =
  /[():'`]|^(?:of |or |relating|related|pertaining|in an? .* (?:manner|way)|used |see |especially|common in|usually|mostly|chiefly)|\b(?:e\.g|i\.e|etc|term|spelling|variant|trade ?(?:mark|name))\b/;

const wellReadWords = once(() => new Set(wikipediaWords().slice(0, WELL_READ_RANK)));
const familiarity = (word: string): number => familiarities().get(word) ?? 0;

export function packObscureWords(): Uint8Array {
  const words = new Map<string, ObscureWord>();
  for (const [word, senses] of wordNetSenses()) {
    const { synset } = senses.reduce((first, sense) => (sense.rank < first.rank ? sense : first));
    const definition = synset.definition.replace(/^\([^)]*\) | \([^)]*\)$/g, "");
    // Keyed by definition, so that synonyms don't bring the same answer twice.
    if (words.has(definition) || !isUnknown(word, senses) || !standsAlone(definition)) continue;
    if (givesAway(word, synset) || isTransparent(word) || !isGoodSubject(word, synset)) continue;
    if (senses.some((sense) => sense.synset.isAbusive) || GRIM.test(definition)) continue;
    if ([word, ...wordsIn(definition)].some(isOffensive)) continue;
    words.set(definition, { word, partOfSpeech: synset.partOfSpeech, definition });
  }
  return packTables({ words: packText(JSON.stringify([...words.values()])) });
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? [];

function isUnknown(word: string, senses: Sense[]): boolean {
  const isRare =
    familiarity(word) < KNOWN && !wellReadWords().has(word) && (spokenCounts().get(word) ?? 0) <= MOST_SPOKEN;
  return word.length >= 5 && word.length <= 12 && isRare && senses.length <= 3 && scrabbleLexicon().has(word);
}

function standsAlone(definition: string): boolean {
  if (definition.length < 16 || definition.length > 100) return false;
  if (TECHNICAL.test(definition) || DEPENDENT.test(definition)) return false;
  const commonWords = definition.match(/\b[a-z]{3,}/g) ?? [];
  return commonWords.every((word) => familiarity(word) >= KNOWN);
}

/** Does it share a stem with its definition, or with a synonym that people know, as a variant spelling does? */
function givesAway(word: string, { definition, lemmas }: Synset): boolean {
  const clues = [
    ...wordsIn(definition),
    ...lemmas.flatMap(wordsIn).filter((lemma) => familiarity(lemma) >= KNOWN),
  ];
  return clues.some(
    (clue) =>
      clue.length >= 4 &&
      (word.includes(clue.slice(0, 4)) ||
        clue.includes(word.slice(0, 4)) ||
        skeleton(clue) === skeleton(word)),
  );
}

/** The consonant sounds, roughly, which "kaftan" and "caftan" share. */
const skeleton = (word: string): string =>
  word
    .replace(/ph/g, "f")
    .replace(/[cq]/g, "k")
    .replace(/z/g, "s")
    .replace(/[aeiouyh]/g, "")
    .replace(/(.)\1/g, "$1");

/** Enough of a word's start to tie "nepotist" to "nepotism". */
const stemOf = (word: string): string => word.slice(0, 6);
const knownStems = once(
  () =>
    new Set(
      [...familiarities().keys()].filter((word) => word.length > 5 && familiarity(word) >= KNOWN).map(stemOf),
    ),
);

/** Is it an inflection, or built from words that people know? */
function isTransparent(word: string): boolean {
  if (DULL_ENDING.test(word) || knownStems().has(stemOf(word))) return true;
  for (let seam = 2; seam < word.length; seam++) {
    const [front, back] = [word.slice(0, seam), word.slice(seam)];
    if (
      front.length >= 3 &&
      SUFFIXES.has(back) &&
      basesOf(front, back).some((base) => familiarity(base) >= KNOWN)
    )
      return true;
    const opensPlainly =
      PREFIXES.has(front) ||
      /^(?:i[lmnr]|en|co|bi|tri|up)$/.test(front) ||
      (front.length >= 3 && familiarity(front) >= FAMILIAR);
    if (opensPlainly && back.length >= 3 && familiarity(back) >= KNOWN) return true;
  }
  return false;
}

function isGoodSubject(word: string, synset: Synset): boolean {
  if (seededRandom(word)() >= (THINNED_SUBJECTS[synset.subject] ?? 1)) return false;
  for (let kind = synset; kind.parent;) {
    kind = synsetAt(kind.parent);
    if (kind.lemmas.some((lemma) => UNFIT_KINDS.has(lemma))) return false;
  }
  return true;
}
