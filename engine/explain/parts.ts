// What a word is made of. Almost any string can be cut into short words, so a reading must earn its place:
// a made-up word's by its strength, and a real word's by agreeing with its meaning.
import { meaningOf, type Meaning, type PartOfSpeech } from "../meanings/index.js";
import { isOffensive } from "../offensive/index.js";
import { plausibility } from "../plausibility/index.js";
import { isFormOf, SUFFIXES } from "../vocabulary/affixes.js";
import { englishVocabulary, knownWordsOpeningLike } from "../vocabulary/index.js";
import { FAMILIAR, KNOWN } from "../vocabulary/vocabulary.js";
import { blendsOf } from "./blends.js";
import { derivationsOf } from "./derivations.js";
import type { Reading } from "./reading.js";
import { wordsNear } from "./similar.js";

/** With no definition to agree with, a real word's parts must be beyond doubt. */
const STRENGTH_WITHOUT_MEANING = 8;

/** With a definition that names neither part, a compound must be this strong. */
const STRENGTH_WITHOUT_MENTION = 13;

/** A longer string that is one slip from a known word is no coincidence, and has no made-up stem. */
const LONGEST_CHANCE_SLIP = 7;

/** Endings that a reader sees even on a stem that means nothing: koop + -ed. */
const PLAIN_ENDING = /^(.{3,6}?[^e])(ed|ing|ness|less|ful|ish|ism|able|ology)$/;
/** Affixes that are rarely there by accident, on a word of the part of speech that they make. */
const SURE_AFFIXES: Record<PartOfSpeech, RegExp> = {
  noun: /^(?:(?:non|anti|over|under|counter|semi)-|-(?:ness|hood|ship|ism|ist))$/,
  verb: /^(?:un|over|under|counter|mis|out)-$/,
  adjective: /^(?:(?:un|non|anti|over|under|semi)-|-(?:less|ful|like|ish|able))$/,
  adverb: /^-(?:ly|ally|ward|wise)$/,
};

export function partsOfCoinage(word: string): string[] {
  // "Recieve" is a slip for "receive", and no blend of "recipe" and "eve".
  const slips = wordsNear(englishVocabulary(), word, 1).filter(({ familiarity }) => familiarity >= KNOWN);
  const beatsSlips = ({ sources }: Reading): boolean =>
    slips.length === 0 || slips.some((slip) => sources.includes(slip.word));
  const derivations = derivationsOf(word).filter(
    (reading) => reading.parts.length === 2 || beatsSlips(reading),
  );
  const parts = strongest([...derivations, ...blendsOf(word).filter(beatsSlips)]);
  if (parts.length > 0 || (slips.length > 0 && word.length > LONGEST_CHANCE_SLIP)) return parts;
  const [, stem = "", ending] = PLAIN_ENDING.exec(word) ?? [];
  return plausibility(stem).plausible && !isOffensive(stem) ? [stem, `-${ending}`] : [];
}

/** A sunflower is a plant with flower heads, but a carpet has nothing to do with cars or pets. */
export function partsOfRealWord(word: string, meaning: Meaning | undefined): string[] {
  const pairs = derivationsOf(word).filter(({ parts }) => parts.length === 2);
  if (!meaning) {
    return strongest(
      pairs.filter(
        ({ strength, sources }) =>
          strength >= STRENGTH_WITHOUT_MEANING &&
          sources.every((source) => source.length > 3 && !SUFFIXES.has(source)),
      ),
    );
  }
  if (meaning.of) return pairs.find(({ sources }) => String(sources) === meaning.of)?.parts ?? [];
  const clues = meaning.definition.toLowerCase().match(/[a-z]+/g) ?? [];
  const isMentioned = (source: string): boolean =>
    clues.some((clue) => clue !== word && isFormOf(clue, source));
  const hasSureAffix = ({ parts, sources: [source] }: Reading): boolean =>
    source.length > 3 &&
    word.includes(source) &&
    parts.some((part) => SURE_AFFIXES[meaning.partOfSpeech].test(part));
  return strongest(
    pairs.filter((pair) => pair.sources.some(isMentioned) || hasSureAffix(pair) || isPlainCompound(pair)),
  );
}

/** Two full words, of which the first opens other compounds too: "sweet" does, but "thou" only opens "thousand". */
function isPlainCompound({ sources, strength }: Reading): boolean {
  if (sources.length !== 2 || strength < STRENGTH_WITHOUT_MENTION) return false;
  const [front, back] = sources;
  // An ending can swallow the seam, as in "pleasing" and "generation".
  if (front.length < 4 || back.length < 4 || SUFFIXES.has(back) || /(?:ing|ed|ion|al)$/.test(back))
    return false;
  const backs = knownWordsOpeningLike(front)
    .filter((word) => word.startsWith(front) && word.length >= front.length + 4 && !word.endsWith("s"))
    .filter((word) => englishVocabulary().familiarity(word.slice(front.length)) >= FAMILIAR);
  return backs.length >= 3;
}

function strongest(readings: Reading[]): string[] {
  const convincing = readings.filter(({ strength }) => strength >= 0).sort((a, b) => b.strength - a.strength);
  const isSound = ({ sources }: Reading): boolean =>
    sources.every(isWorthNaming) && !sources.slice(0, -1).some(isShortPlural);
  return convincing.find(isSound)?.parts ?? [];
}

/** A plural seldom opens a compound, so the "s" of "mansplain" belongs to what follows. */
const isShortPlural = (source: string): boolean =>
  source.length <= 4 && source.endsWith("s") && meaningOf(source)?.of !== undefined;

/** Little words such as "its", "had" and "per" fit into anything, and build nothing. */
function isWorthNaming(source: string): boolean {
  const meaning = meaningOf(source);
  const isContentWord = source.length > 3 || (meaning !== undefined && meaning.of === undefined);
  return isContentWord && !isOffensive(source);
}
