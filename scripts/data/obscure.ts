// Chooses the words for bluffing games. A good one is unknown and can't be worked out from its spelling, yet
// means something that anyone could picture, in words that a player might have written.
import { readFileSync } from "node:fs";
import { once } from "../../engine/data/load.js";
import { packTables, packText } from "../../engine/data/tables.js";
import { scrabbleLexicon } from "../../engine/lexicon/index.js";
import type { ObscureWord } from "../../engine/meanings/obscure.js";
import { isOffensive } from "../../engine/offensive/index.js";
import { plainSpelling } from "../../engine/plausibility/pieces.js";
import { KNOWN } from "../../engine/vocabulary/vocabulary.js";
import { everydayWords, spokenCounts, wikipediaWords } from "./sources.js";
import { givesAway, isTransparent } from "./obscure-clues.js";
import { familiarity } from "./vocabulary.js";
import { SUBJECTS, synsetAt, wordNetSenses, wordsIn, type Sense, type Synset } from "./wordnet.js";

/** Matches a word that begins with any of these patterns. */
const anyOf = (openings: string): RegExp =>
  new RegExp(`\\b(?:${openings.trim().split(/\s+/).join("|")})`, "i");

const MOST_SPOKEN = 8;
/** A word among Wikipedia's commonest is well known to readers, however seldom it is said. */
const WELL_READ_RANK = 30_000;

/** Kinds of thing that are dull or grim to bluff about, by a lemma of their WordNet ancestor. */
const UNFIT_KINDS = new Set(
  `drug medicine chemical chemical_element compound ill_health disorder symptom pathological_state medical_procedure
  microorganism monetary_unit taxonomic_group sexual_activity killing execution slave`.split(/\s+/),
);

/** Death, illness, sex and cruelty, and definitions that single out a group of people. */
const GRIM = anyOf(`
  abnormal abort abus amput ancestry anus bur(?:ial|ied|y) cancer castrat corpse cult\\b dead death deform
  descent die[sd]?\\b disease disorder dying excre execut fatal fec[ae] fetus funeral genital homosex
  illegitima infect inflamm insan jew kill klan menstr mental murder muslim mutilat native nazi patholog
  prostitut rac(?:e|ial)\\b sex slaughter slave stock\\b suicid surg[ei] tortur tumor urin whip wom[ae]n
`);
const TECHNICAL = anyOf(`
  \\d acid antibod any.of atom cardinal.number cartilage cell embryo enzyme family fertiliz fishes fluid gamete genera
  genus geolog gland hormone inflorescence inverse ions?\\b measuring.instrument membrane mineral molecul nerve order
  organ\\b organism osmotic ovule pistil polygon polyhedron polynomial protein radiation radical reproducti species
  taxonom thermionic tissue units.or.components variet vitamin
`);
/** A definition that leans on its label, on an example or on another entry. */
const DEPENDENT =
  /[():'`]|^(?:of |or |relating|related|pertaining|in an? .* (?:manner|way)|used |see |especially|common in|usually|mostly|chiefly)|\b(?:e\.g|i\.e|etc|term|spelling|variant|trade ?(?:mark|name))\b/;

/** What familiarity misses: the words of readers, and accented words such as "blasé". */
const otherKnownWords = once(() => {
  const accented = [...everydayWords().keys()].filter((word) => /[^a-z]/.test(word));
  return new Set([...wikipediaWords().slice(0, WELL_READ_RANK), ...accented.map(plainSpelling)]);
});

export function packObscureWords(): Uint8Array {
  const unfit = readFileSync(new URL("obscure-unfit.txt", import.meta.url), "utf8");
  const unfitWords = new Set(wordsIn(unfit.replace(/^#.*/gm, "")));
  const words = new Map<string, ObscureWord>();
  for (const [word, senses] of wordNetSenses()) {
    const { synset } = senses.reduce((first, sense) => (sense.rank < first.rank ? sense : first));
    const definition = synset.definition.replace(/^\([^)]*\) | \([^)]*\)$/g, "");
    // Keyed by definition, so that synonyms don't bring the same answer twice.
    if (words.has(definition) || !isUnknown(word, senses) || !standsAlone(definition)) continue;
    if (givesAway(word, synset) || isTransparent(word) || !isGoodSubject(synset)) continue;
    if (senses.some((sense) => sense.synset.isAbusive) || GRIM.test(definition)) continue;
    if ([word, ...wordsIn(definition)].some(isOffensive)) continue;
    words.set(definition, { word, partOfSpeech: synset.partOfSpeech, definition });
  }
  // Struck out last, so that an unread synonym does not take the place of one.
  const fit = [...words.values()].filter(({ word }) => !unfitWords.has(word));
  return packTables({ words: packText(JSON.stringify(fit)) });
}

function isUnknown(word: string, senses: Sense[]): boolean {
  const isRare =
    familiarity(word) < KNOWN &&
    !otherKnownWords().has(word) &&
    (spokenCounts().get(word) ?? 0) <= MOST_SPOKEN;
  return word.length >= 5 && word.length <= 12 && isRare && senses.length <= 5 && scrabbleLexicon().has(word);
}

function standsAlone(definition: string): boolean {
  if (definition.length < 10 || definition.length > 100) return false;
  if (TECHNICAL.test(definition) || DEPENDENT.test(definition)) return false;
  const commonWords = definition.match(/\b[a-z]{3,}/g) ?? [];
  return commonWords.every((word) => familiarity(word) >= KNOWN);
}

function isGoodSubject(synset: Synset): boolean {
  if (synset.subject === SUBJECTS.anatomy) return false;
  // A person defined by a nation or a faith is too often a slight.
  if (synset.subject === SUBJECTS.people && /[A-Z]/.test(synset.definition)) return false;
  for (let kind = synset; kind.parent;) {
    kind = synsetAt(kind.parent);
    if (kind.lemmas.some((lemma) => UNFIT_KINDS.has(lemma))) return false;
  }
  return true;
}
