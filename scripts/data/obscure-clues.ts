// Whether a player could match an obscure word to its definition from the spelling alone.
import { once } from "../../engine/data/load.js";
import { basesOf, PREFIXES, SUFFIXES } from "../../engine/vocabulary/affixes.js";
import { KNOWN } from "../../engine/vocabulary/vocabulary.js";
import { familiarities, familiarity } from "./vocabulary.js";
import { wordsIn, type Synset } from "./wordnet.js";

/** Endings of inflections and plain derivations, and of the names that scientists and doctors coin. */
const DULL_ENDING =
  /(?:[^isu]s|ed|ing|ly|ness|i[sz]e|i[sz]ation|bility|ical|[^aeiou]ite|osis|itis|emia|blast|plasm|cyte|icide|genic|genetic|genesis|tron|tomy|lith|cidal|[ai]ble)$/;

/** Does it share a stem with its definition, or with a better-known synonym, as a variant spelling does? */
export function givesAway(word: string, { definition, lemmas }: Synset): boolean {
  const clues = [
    ...wordsIn(definition),
    ...lemmas.flatMap(wordsIn).filter((lemma) => familiarity(lemma) > familiarity(word)),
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
const stemOf = (word: string): string => word.slice(0, 7);
const knownStems = once(
  () =>
    new Set(
      [...familiarities().keys()].filter((word) => word.length > 6 && familiarity(word) >= KNOWN).map(stemOf),
    ),
);

/** Can it be worked out from words that people know? */
export function isTransparent(word: string): boolean {
  if (DULL_ENDING.test(word) || knownStems().has(stemOf(word))) return true;
  for (let seam = 2; seam < word.length; seam++) {
    const [front, back] = [word.slice(0, seam), word.slice(seam)];
    if (
      front.length >= 3 &&
      SUFFIXES.has(back) &&
      basesOf(front, back).some((base) => familiarity(base) >= KNOWN)
    )
      return true;
    const opensPlainly = PREFIXES.has(front) || /^(?:i[lmnr]|en|co|bi|by|tri|up)$/.test(front);
    if (opensPlainly && back.length >= 3 && familiarity(back) >= KNOWN) return true;
  }
  return false;
}
