// Plausibility as a logistic function of five measures of a spelling, after Bailey and Hahn (2001), who found
// that people weigh both its sequences and its likeness to known words. docs/engines/plausibility.md says how
// the weights were set. They are few, so that a few hundred human ratings can't overfit them.
import { clustersOf } from "./clusters.js";
import { letterCosts, type LetterModel } from "./letter-model.js";
import type { Model } from "./model.js";
import { countNeighbours, familiarParts, isAffixedWord } from "./relatives.js";

export interface Measures {
  /** Bits a letter under the everyday model. */
  surprise: number;
  /** Bits that the broad model saves on par. */
  fluency: number;
  /** Bits by which the letters themselves are rarer than par: a "z" is no fault if it is in a good place. */
  rarity: number;
  /** The oddness of its consonant and vowel clusters. */
  awkwardness: number;
  /** From 0 towards 1, as it calls more real words to mind. */
  kinship: number;
}

export const WEIGHTS: Measures = {
  surprise: -1,
  fluency: 0.15,
  rarity: 0.3,
  awkwardness: -0.7,
  kinship: 2.1,
};
const BIAS = 5.12;

/** The bits a letter at which a string is neither wordlike nor unwordlike. */
const PAR = 4.2;

/** Scores a word in a to z, from 0 to 1. */
export const score = (model: Model, word: string): number =>
  1 / (1 + Math.exp(-BIAS - weigh(measure(model, word), WEIGHTS)));

export const weigh = (measures: Measures, weights: Measures): number =>
  weights.surprise * measures.surprise +
  weights.fluency * measures.fluency +
  weights.rarity * measures.rarity +
  weights.awkwardness * measures.awkwardness +
  weights.kinship * measures.kinship;

export function measure(model: Model, word: string): Measures {
  const { vocabulary } = model;
  const parts = familiarParts(vocabulary, word) ?? [];
  const isCompound = parts.length > 1;
  // The seam in "oilsoap" is no fault, so a compound may be read a part at a time.
  const bits = (letters: LetterModel): number =>
    Math.min(
      totalBits(letters, word),
      isCompound ? sum(parts.map((part) => totalBits(letters, part))) : Infinity,
    );
  const relatives = countNeighbours(vocabulary, word) + Number(isCompound || isAffixedWord(vocabulary, word));

  // Totals grow with length and their noise with its root, so a longer word is judged more surely, not more harshly.
  const symbols = word.length + 1;
  const noise = Math.sqrt(symbols);
  return {
    surprise: bits(model.everyday) / symbols,
    fluency: (PAR * symbols - bits(model.broad)) / noise,
    rarity: (totalBits(model.alphabet, word) - PAR * symbols) / noise,
    awkwardness: sum(clustersOf(model.clusters, word).map(({ oddness }) => oddness)) / noise,
    kinship: relatives / (relatives + 0.5),
  };
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const totalBits = (letters: LetterModel, word: string): number => sum(letterCosts(letters, word));
