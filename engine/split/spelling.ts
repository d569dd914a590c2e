// The cost of spelling out a word that the model lacks: letter 4-grams with Witten-Bell smoothing (Witten and
// Bell, 1991). Only the 30 commonest letters are told apart, so that any script fits one dense table.
//
// Layout: a gram is four classes of 5 bits, oldest first, and indexes its last letter's cost after the others.
import { FIRST_LETTER, UNKNOWN_LETTER } from "./alphabet.js";
import { costOf } from "./cost.js";

const ORDER = 4;
const BITS = 5;
const CLASSES = 1 << BITS;
/** Class 0 pads a word's start and marks its end. */
const RARE_CLASS = CLASSES - 1;
const GRAM_MASK = CLASSES ** ORDER - 1;
/** How many sightings each distinct follower lends to the shorter history. */
const SMOOTHING = 4;

export const WORD_START = 0;

export function nextGram(gram: number, symbol: number): number {
  const letterClass =
    symbol === UNKNOWN_LETTER ? RARE_CLASS : Math.min(symbol - FIRST_LETTER + 1, RARE_CLASS);
  return finalGram(gram) | letterClass;
}

/** The gram of a word that ends here. Words that share it cost the same from here on. */
export const finalGram = (gram: number): number => (gram << BITS) & GRAM_MASK;

export function buildSpellingCosts(words: Iterable<number[]>, letterCount: number): Uint8Array {
  const counts = new Float32Array(GRAM_MASK + 1);
  for (const symbols of words) {
    let gram = WORD_START;
    for (const symbol of symbols) counts[(gram = nextGram(gram, symbol))]++;
    counts[finalGram(gram)]++;
  }
  const rareLetters = Math.max(1, letterCount - (RARE_CLASS - 1));
  const probabilities = smooth(counts);
  return new Uint8Array(counts.length).map((_, gram) =>
    costOf(probabilities[gram] / (gram % CLASSES === RARE_CLASS ? rareLetters : 1)),
  );
}

/** Turns the counts of grams into probabilities, leaning on those of grams one letter shorter. */
function smooth(counts: Float32Array): Float32Array {
  if (counts.length === 1) return Float32Array.of(1 / CLASSES);
  const shorterCounts = new Float32Array(counts.length / CLASSES);
  for (let gram = 0; gram < counts.length; gram++) shorterCounts[gram % shorterCounts.length] += counts[gram];
  const shorter = smooth(shorterCounts);

  const probabilities = new Float32Array(counts.length);
  for (let history = 0; history < counts.length; history += CLASSES) {
    let total = 0;
    let distinct = 0;
    for (let gram = history; gram < history + CLASSES; gram++) {
      total += counts[gram];
      distinct += Math.sign(counts[gram]);
    }
    const lent = SMOOTHING * Math.max(1, distinct);
    for (let gram = history; gram < history + CLASSES; gram++) {
      probabilities[gram] = (counts[gram] + lent * shorter[gram % shorter.length]) / (total + lent);
    }
  }
  return probabilities;
}
