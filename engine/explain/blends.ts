// Reads a string as the front of one word and the back of another: waffl(e) + (hall)ucinations.
import { clustersOf } from "../plausibility/clusters.js";
import { englishModel } from "../plausibility/index.js";
import { englishVocabulary, knownWordsClosingLike, knownWordsOpeningLike } from "../vocabulary/index.js";
import { FAMILIAR, KNOWN } from "../vocabulary/vocabulary.js";
import { SUFFIXES } from "../vocabulary/affixes.js";
import { evidence, type Reading } from "./reading.js";

interface Source {
  word: string;
  /** How many letters it shares with its end of the string. */
  shared: number;
  strength: number;
}

/** A clipped word must keep this many letters, and at least half of itself, to be recognised. */
const SHORTEST_CLIP = 4;

/** A cluster this odd opens no more than a dozen or so everyday words. */
const GREATEST_OPENING_ODDNESS = 4;

export function blendsOf(text: string): Reading[] {
  const fronts = bestSources(text, knownWordsOpeningLike(text), sharedFront);
  const backs = bestSources(text, knownWordsClosingLike(text), sharedBack);
  return fronts.flatMap((front) => backs.flatMap((back) => join(text, front, back) ?? []));
}

function join(text: string, front: Source, back: Source): Reading | undefined {
  const overlap = front.shared + back.shared - text.length;
  // Each must bring two letters of its own, or the string is merely a misspelling of the other.
  if (overlap < 0 || Math.min(front.shared, back.shared) - overlap < 2) return undefined;
  // One of the two must be whole, or nearly, for a reader to find the seam.
  if (Math.min(front.word.length - front.shared, back.word.length - back.shared) > 1) return undefined;
  // Letters that they share go to the front, unless that would clip a back that is whole.
  const seam = back.shared === back.word.length ? text.length - back.shared : front.shared;
  const [head, tail] = [text.slice(0, seam), text.slice(seam)];
  if (SUFFIXES.has(tail) || !opensWell(tail)) return undefined;
  // A two-letter head could open any word, and a three-letter word closes many a string by chance.
  if (head.length < 3 || back.word.length === 3) return undefined;
  const [lostEnd, lostStart] = [front.word.slice(seam), back.word.slice(0, -tail.length)];
  return {
    parts: [head + bracket(lostEnd), bracket(lostStart) + tail],
    sources: [front.word, back.word],
    strength: front.strength + back.strength - 3 * overlap,
  };
}

/** Nobody clips "workable" to "rkable". */
const opensWell = (tail: string): boolean =>
  clustersOf(englishModel().clusters, tail)[0].oddness < GREATEST_OPENING_ODDNESS;

/** The strongest source for each number of letters shared. */
function bestSources(
  text: string,
  words: readonly string[],
  countShared: (a: string, b: string) => number,
): Source[] {
  const best = new Map<number, Source>();
  for (const word of words) {
    const shared = countShared(text, word);
    const lost = word.length - shared;
    if (shared < (lost > 0 ? Math.max(SHORTEST_CLIP, lost) : 3) || shared === text.length) continue;
    const familiarity = englishVocabulary().familiarity(word);
    if (familiarity < leastFamiliarity(shared)) continue;
    const strength = evidence(shared, familiarity) - clippingCost(lost);
    if (strength > (best.get(shared)?.strength ?? -Infinity)) best.set(shared, { word, shared, strength });
  }
  return [...best.values()];
}

/** The less that shows of a word, the better known it must be. */
function leastFamiliarity(lettersShown: number): number {
  if (lettersShown > SHORTEST_CLIP) return KNOWN;
  return lettersShown === SHORTEST_CLIP ? FAMILIAR - 1 : FAMILIAR + 2;
}

/** People clip by the syllable, so two lost letters cost least: (oc)tave is likelier than (s)tave. */
const clippingCost = (lost: number): number => (lost === 0 ? 0 : 4 + Math.abs(lost - 2) * 0.75);

function sharedFront(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let count = 0;
  while (count < most && a.charCodeAt(count) === b.charCodeAt(count)) count++;
  return count;
}

function sharedBack(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let count = 0;
  while (count < most && a.charCodeAt(a.length - 1 - count) === b.charCodeAt(b.length - 1 - count)) count++;
  return count;
}

const bracket = (lost: string): string => (lost ? `(${lost})` : "");
