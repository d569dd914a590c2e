// What the splitter can learn from a source: its words, and from running text its word pairs too.
import { InputError } from "../errors.js";
import { PAIR, STOP } from "../reader/pairs.js";
import type { Source } from "../sources/source.js";
import { BOUNDARY, UNKNOWN_WORD, type Followers } from "./bigrams.js";
import { fold } from "./letters.js";
import type { WordStatistics } from "./model.js";

/** In UTF-16 units, once folded. Anything longer is taken for unspaced text, and skipped. */
const LONGEST_WORD = 64;
/** In a small text nearly every word is seen once, which says little of how many it lacks. */
const MOST_UNKNOWN = 0.02;
/** A list is taken to be nearly complete. */
const UNKNOWN_IN_A_LIST = 1e-4;
/** How many sightings each distinct follower lends to plain word frequencies (Witten-Bell). */
const SMOOTHING = 3;
/** Where there are no sentences to measure. */
const WORDS_A_SENTENCE = 10;

export function statisticsOf(source: Source): WordStatistics {
  const { words, counts, numbers } = foldWords(source);
  if (words.length === 2) {
    throw new InputError("There are no words to learn from. A text needs spaces between its words.");
  }
  if (!source.counts) weighByLength(words, counts);
  const followers = countFollowers(source.pairs ?? [], numbers);
  const sentences = [...(followers[BOUNDARY]?.values() ?? [])];
  counts[BOUNDARY] = source.pairs ? 1 + sum(sentences) : sum(counts) / WORDS_A_SENTENCE;

  const total = sum(counts);
  const probabilities = counts.map((count) => count / total);
  probabilities[UNKNOWN_WORD] = source.counts ? unknownShare(counts, total) : UNKNOWN_IN_A_LIST;
  followers.forEach((shares, word) => {
    const whole = counts[word] + SMOOTHING * (shares?.size ?? 0);
    shares?.forEach((count, follower) => shares.set(follower, count / whole));
  });
  return { words, probabilities, followers };
}

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

/** `numbers` takes a word's number in the source's pairs to its number here. */
function foldWords(source: Source): { words: string[]; counts: number[]; numbers: number[] } {
  const known = new Map<string, number>();
  const counts = [0, 0];
  const numbers: number[] = [];
  numbers[STOP] = BOUNDARY;
  for (const word of source.words) {
    let number = BOUNDARY;
    // The splitter never joins across a hyphen, so it wants the pieces.
    for (const piece of fold(word).split(/[-·]/)) {
      if (piece === "" || piece.length > LONGEST_WORD) continue;
      number = known.get(piece) ?? counts.push(0) - 1;
      known.set(piece, number);
      counts[number] += source.counts?.[numbers.length - 1] ?? 1;
    }
    numbers.push(number);
  }
  return { words: ["", "", ...known.keys()], counts, numbers };
}

/** A list has no counts, but short words are used most: each length gets a share, which its words divide. */
function weighByLength(words: string[], counts: number[]): void {
  const wordsOfLength = new Array<number>(LONGEST_WORD + 1).fill(0);
  for (const { length } of words) wordsOfLength[length]++;
  words.forEach(({ length }, number) => {
    if (length > 0) counts[number] = 0.7 ** length / wordsOfLength[length];
  });
}

function countFollowers(pairs: ArrayLike<number>, numbers: number[]): Followers {
  const followers: Followers = [];
  for (let start = 0; start < pairs.length; start += PAIR) {
    const counts = (followers[numbers[pairs[start]]] ??= new Map<number, number>());
    const follower = numbers[pairs[start + 1]];
    counts.set(follower, (counts.get(follower) ?? 0) + pairs[start + 2]);
  }
  return followers;
}

/** Good-Turing: new words turn up about as often as the rarest ones, which in a text were seen once. */
function unknownShare(counts: number[], total: number): number {
  const least = counts.reduce((rarest, count) => (count > 0 ? Math.min(rarest, count) : rarest), Infinity);
  return Math.min(MOST_UNKNOWN, (least * (1 + counts.filter((count) => count === least).length)) / total);
}
