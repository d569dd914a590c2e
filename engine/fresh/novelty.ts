// Whether a string is really new: not a word or a name, nor one with a plain affix, nor one with a slip in it.
import { loadTables, once } from "../data/load.js";
import type { LexiconTables } from "../lexicon/compile.js";
import { isWord, Lexicon } from "../lexicon/index.js";
import { basesOf } from "../vocabulary/affixes.js";
import { englishVocabulary } from "../vocabulary/index.js";
import { KNOWN, NOWHERE, ROOT } from "../vocabulary/vocabulary.js";

const PLAIN_ENDINGS =
  "s es ed ing ings ly ness nesses er ers est y ish less ful able ment al ic ist ism ise ize".split(" ");
const PLAIN_PREFIXES = "un re non dis mis pre de in out over under anti".split(" ");

/** Names, slang and phrases with their spaces closed up, which the word lists lack. */
const takenStrings = once(() => new Lexicon(loadTables<LexiconTables>("fresh-taken")));

export function isNew(word: string): boolean {
  return !isWord(word) && !takenStrings().has(word) && !hasPlainAffix(word, isWord);
}

export function hasPlainAffix(word: string, isBase: (base: string) => boolean): boolean {
  return (
    PLAIN_ENDINGS.some(
      (ending) => word.endsWith(ending) && basesOf(word.slice(0, -ending.length), ending).some(isBase),
    ) || PLAIN_PREFIXES.some((prefix) => word.startsWith(prefix) && isBase(word.slice(prefix.length)))
  );
}

/** Is it one added, dropped, changed or swapped letter from a word that most people know? */
export function looksMisspelt(word: string): boolean {
  const vocabulary = englishVocabulary();
  const { firstChildren } = vocabulary.tables;
  const isKnown = (node: number, rest: string, start: number): boolean =>
    vocabulary.familiarityFrom(node, rest, start) >= KNOWN;
  for (let index = 0, node = ROOT; index <= word.length && node !== NOWHERE; index++) {
    const swapped = word.charAt(index + 1) + word.charAt(index) + word.slice(index + 2);
    if (isKnown(node, word, index + 1) || isKnown(node, swapped, 0)) return true;
    for (let child = firstChildren[node]; child < firstChildren[node + 1]; child++) {
      if (isKnown(child, word, index) || isKnown(child, word, index + 1)) return true;
    }
    node = vocabulary.child(node, word.charCodeAt(index));
  }
  return false;
}
