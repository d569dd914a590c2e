// Which letter follows which: the Markov chain at n = 1 as a table, like Murphy's figures 6 and 7.
import { openSource } from "./bundled.js";
import type { SourceName } from "./names.js";
import type { OwnSource } from "./source.js";

export interface LetterTable {
  /** The source's commonest letters, in alphabetical order. */
  letters: string[];
  /** How many rarer letters there are. Their share is missing from the chances below. */
  omitted: number;
  /** By letter: the chance that a word starts with it. */
  starts: number[];
  /** `follows[a][b]` is the chance that letter a is followed by letter b. */
  follows: number[][];
  /** By letter: the chance that the word ends after it. */
  ends: number[];
}

/** All of Russian or Georgian, and about as many as can be labelled on a phone. */
const MOST_LETTERS = 33;
/** A letter from a loan word or two, such as Italian's "î", would show certainties that mean nothing. */
const LEAST_USES_A_WORD = 1e-4;
const EDGE = "";

export function letterTable(source: SourceName | OwnSource = "scrabble"): LetterTable {
  const followers = countFollowers(source);
  const totals = new Map(
    Array.from(followers, ([letter, counts]) => [
      letter,
      [...counts.values()].reduce((sum, count) => sum + count),
    ]),
  );
  const totalOf = (letter: string): number => totals.get(letter) ?? 0;
  const chance = (letter: string, next: string): number =>
    (followers.get(letter)?.get(next) ?? 0) / totalOf(letter);

  const all = [...totals.keys()].filter((letter) => letter !== EDGE).sort((a, b) => totalOf(b) - totalOf(a));
  const letters = all
    .filter((letter) => totalOf(letter) >= LEAST_USES_A_WORD * totalOf(EDGE))
    .slice(0, MOST_LETTERS)
    .sort(new Intl.Collator("en").compare);
  return {
    letters,
    omitted: all.length - letters.length,
    starts: letters.map((letter) => chance(EDGE, letter)),
    follows: letters.map((letter) => letters.map((next) => chance(letter, next))),
    ends: letters.map((letter) => chance(letter, EDGE)),
  };
}

function countFollowers(source: SourceName | OwnSource): Map<string, Map<string, number>> {
  const { words, counts } = openSource(source);
  const followers = new Map<string, Map<string, number>>();
  const count = (letter: string, next: string, weight: number): void => {
    let row = followers.get(letter);
    if (!row) followers.set(letter, (row = new Map<string, number>()));
    row.set(next, (row.get(next) ?? 0) + weight);
  };
  let place = 0;
  for (const word of words) {
    const weight = counts?.[place++] ?? 1;
    if (weight === 0) continue;
    let previous = EDGE;
    for (const letter of word) {
      count(previous, letter, weight);
      previous = letter;
    }
    count(previous, EDGE, weight);
  }
  return followers;
}
