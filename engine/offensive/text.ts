// Offence in a person's text. A player whose harmless entry is refused loses their turn, so dictionary words
// and names get the benefit of the doubt, and anything else is read in each way that it may have been meant.
import { isWord } from "../lexicon/index.js";
import { isListed, libraryMatcher, ONLY_AN_ENDING } from "./match.js";
import { COMMON_SWEARS, GROSS_FRAGMENT, GROSS_PHRASE, GROSS_WORDS, INNOCENT_PHRASE } from "./terms.js";
import { plainLetters, respelt, spellingsOf, tokensOf, type Token } from "./tokens.js";

const MASK = /[*#_]/;
/** Three characters are too little to guess from: "a**" may be a footnote. */
const SHORTEST_MASKED = 4;

/** Does a person's text hold a slur or an obscenity, plainly or in disguise? */
export function containsOffensive(text: string): boolean {
  const plain = plainLetters(text).replace(INNOCENT_PHRASE, "…");
  const tokens = tokensOf(plain);
  return (
    GROSS_PHRASE.test(plain) ||
    tokens.some((token, index) => offends(token.text) || (index > 0 && isCutInTwo(tokens[index - 1], token)))
  );
}

function offends(token: string): boolean {
  if (isWord(token)) return isGross(token);
  if (!/[\p{L}@$]/u.test(token)) return false;
  return (
    spellingsOf(token).some((spelling) => isGross(spelling) || isListed(respelt(spelling), COMMON_SWEARS)) ||
    isMasked(token) ||
    hasForeignLookalikes(token)
  );
}

const isGross = (word: string): boolean => isListed(word, GROSS_WORDS) || GROSS_FRAGMENT.test(word);

/** "sh*t", "f***ing". */
function isMasked(token: string): boolean {
  if (token.length < SHORTEST_MASKED || !MASK.test(token)) return false;
  return [...COMMON_SWEARS].some(
    (word) =>
      Array.from(word).every((letter, index) => token[index] === letter || MASK.test(token.charAt(index))) &&
      ONLY_AN_ENDING.test(token.slice(word.length).replace(/\*+$/, "")),
  );
}

/** A Cyrillic "с" among Latin letters, and the like. The match must be the whole token, or nearly. */
function hasForeignLookalikes(token: string): boolean {
  if (!/[a-z]/.test(token) || !/\P{ASCII}/u.test(token)) return false;
  return libraryMatcher()
    .getAllMatches(token)
    .some(({ startIndex, endIndex }) => startIndex === 0 && ONLY_AN_ENDING.test(token.slice(endIndex + 1)));
}

/** "sh.it" and "fu ck", but not "who're", nor two words such as "go ok". */
function isCutInTwo(first: Token, second: Token): boolean {
  const isCut =
    second.gap === " " ? !isWord(first.text) || !isWord(second.text) : /^[^\s'’]$/.test(second.gap);
  const joined = first.text + second.text;
  return isCut && joined.length > 3 && (GROSS_WORDS.has(joined) || isListed(joined, COMMON_SWEARS));
}
