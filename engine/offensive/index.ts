// Two judgements of offence, which err in opposite directions. The bot loses nothing by keeping a harmless
// word to itself, so `isOffensive` is strict. A player whose harmless entry is refused loses their turn, so
// `containsOffensive` gives dictionary words and names the benefit of the doubt.
import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from "obscenity";
import { loadTables, once } from "../data/load.js";
import { unpackText } from "../data/tables.js";
import { isWord } from "../lexicon/index.js";
import {
  DELICATE_FRAGMENT,
  DELICATE_WORDS,
  GROSS_FRAGMENT,
  GROSS_WORDS,
  NEAR_SOUND,
  SHORT_ECHOES,
} from "./terms.js";
import { plainLetters, spellingsOf, tokensOf } from "./tokens.js";

const ENDING = /(?:e?s|ed|ing|ers?|y|ie[sr]?|ish|ness)$/;
const ONLY_AN_ENDING = new RegExp(`^(?:$|${ENDING.source})`);

const matcher = once(
  () => new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers }),
);

const unsayableWords = once(() => {
  const profane = unpackText(loadTables<{ words: Uint8Array }>("offensive").words).split("\n");
  return new Set([...profane, ...GROSS_WORDS, ...DELICATE_WORDS]);
});

/** Should the bot keep this lower-case word to itself? */
export function isOffensive(word: string): boolean {
  const plain = plainLetters(word);
  return (
    isListed(plain, unsayableWords()) ||
    GROSS_FRAGMENT.test(plain) ||
    DELICATE_FRAGMENT.test(plain) ||
    // Last, because it takes many times as long as the rest.
    matcher().hasMatch(plain)
  );
}

/**
 * Stricter still, for a word that the bot has made up: does it hold an offensive word, or sound like one?
 * What lies inside one of its harmless parts doesn't count, so "spoon" and "muffin" can be used.
 */
export function resemblesOffensive(word: string, parts: readonly string[] = []): boolean {
  const isExcused = (piece: string): boolean =>
    parts.some((part) => part.includes(piece) && word.includes(part) && isWord(part) && !isOffensive(part));
  for (let start = 0; start < word.length; start++) {
    for (let end = start + 3; end <= word.length; end++) {
      const piece = word.slice(start, end);
      const offends = piece.length === 3 ? SHORT_ECHOES.has(piece) : unsayableWords().has(piece);
      if (offends && !isExcused(piece)) return true;
    }
  }
  return NEAR_SOUND.test(word) || isOffensive(word);
}

/** Does a person's text hold a slur or an obscenity, plainly or in disguise? */
export function containsOffensive(text: string): boolean {
  return tokensOf(text).some((token) =>
    isWord(token) ? isGross(token) : spellingsOf(token).some(isGross) || isDisguised(token),
  );
}

const isGross = (word: string): boolean => isListed(word, GROSS_WORDS) || GROSS_FRAGMENT.test(word);

/** Endings come off only what is not a word in its own right: "spices" has nothing to do with its stem. */
function isListed(word: string, list: Set<string>): boolean {
  if (list.has(word) || (word.endsWith("s") && list.has(word.slice(0, -1)))) return true;
  return list.has(word.replace(ENDING, "")) && !isWord(word);
}

/** The match must be the whole token, or nearly, so that "Hitchcock" and "Dickens" pass. */
function isDisguised(token: string): boolean {
  return matcher()
    .getAllMatches(token)
    .some(({ startIndex, endIndex }) => startIndex === 0 && ONLY_AN_ENDING.test(token.slice(endIndex + 1)));
}
