// Reads a string as whole words, with or without a prefix and a suffix: oil + soap, un- + waffl(e) + -able.
import { basesOf, PREFIXES, SUFFIXES } from "../vocabulary/affixes.js";
import { englishVocabulary } from "../vocabulary/index.js";
import { FAMILIAR, KNOWN, OBSCURE } from "../vocabulary/vocabulary.js";
import { evidence, type Reading } from "./reading.js";

const MOST_WORDS = 4;
const COST_PER_PART = 2;

export function derivationsOf(text: string): Reading[] {
  const prefixes = ["", ...[...PREFIXES].filter((prefix) => text.startsWith(prefix))];
  const suffixes = ["", ...[...SUFFIXES].filter((suffix) => text.endsWith(suffix))];
  return prefixes
    .flatMap((prefix) => suffixes.flatMap((suffix) => readingsBetween(text, prefix, suffix)))
    .filter(({ parts }) => parts.length > 1);
}

function readingsBetween(text: string, prefix: string, suffix: string): Reading[] {
  const stem = text.slice(prefix.length, text.length - suffix.length);
  const bases = suffix ? basesOf(stem, suffix) : [stem];
  return bases.flatMap((base) =>
    compoundsOf(base, MOST_WORDS).flatMap((sources) => {
      if (!sources.every((word) => isRecognisable(word, sources.length === 1 && base === stem))) return [];
      const last = sources[sources.length - 1];
      const shown = base === `${stem}e` ? `${last.slice(0, -1)}(e)` : last;
      const parts = [prefix && `${prefix}-`, ...sources.slice(0, -1), shown, suffix && `-${suffix}`].filter(
        Boolean,
      );
      // Three-letter words are everywhere, so "was" and "ate" explain nothing in a string of many parts.
      if (sources.length > 1 && parts.length > 2 && sources.some((word) => word.length === 3)) return [];
      if (sources.length > 1 && SUFFIXES.has(last) && last.length === 3) return [];
      const strength = sources.reduce(
        (sum, word) => sum + evidence(word.length, englishVocabulary().familiarity(word)),
        affixEvidence(prefix) + affixEvidence(suffix) - COST_PER_PART * (parts.length - 2),
      );
      return [{ parts, sources, strength }];
    }),
  );
}

const affixEvidence = (affix: string): number => (affix ? 3 * affix.length - 4 : 0);

/** A word must be well known to be spotted, unless it is long, unchanged and the only one. */
function isRecognisable(word: string, standsOut: boolean): boolean {
  const least = word.length <= 3 ? FAMILIAR + 2 : word.length === 4 || !standsOut ? KNOWN + 3 : OBSCURE;
  return englishVocabulary().familiarity(word) >= least;
}

/** Every way to spell the text with at most `most` words of three letters or more. */
function compoundsOf(text: string, most: number): string[][] {
  return englishVocabulary()
    .wordEnds(text, 0, OBSCURE)
    .flatMap((end) => {
      if (end < 3) return [];
      if (end === text.length) return [[text]];
      return most > 1
        ? compoundsOf(text.slice(end), most - 1).map((rest) => [text.slice(0, end), ...rest])
        : [];
    });
}
