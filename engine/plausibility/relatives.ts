// The real words that a string calls to mind. People trust a string that is a slip away from a word (the
// neighbours of Coltheart et al., 1977), or that is visibly built from words.
import { PREFIXES, SUFFIXES } from "../vocabulary/affixes.js";
import { FAMILIAR, NOWHERE, OBSCURE, ROOT, type Vocabulary } from "../vocabulary/vocabulary.js";

const SHORTEST_PART = 3;

/** Words that differ from the string in one letter at most. A changed first letter fools nobody, so it is kept. */
export function countNeighbours(vocabulary: Vocabulary, word: string): number {
  const { firstChildren, letters, familiarities } = vocabulary.tables;
  let count = 0;
  let node = vocabulary.child(ROOT, word.charCodeAt(0));
  for (let index = 1; index < word.length && node !== NOWHERE; index++) {
    const letter = word.charCodeAt(index);
    for (let other = firstChildren[node]; other < firstChildren[node + 1]; other++) {
      if (letters[other] !== letter && vocabulary.familiarityFrom(other, word, index + 1) > 0) count++;
    }
    node = vocabulary.child(node, letter);
  }
  return node !== NOWHERE && familiarities[node] > 0 ? count + 1 : count;
}

/** The fewest familiar words that spell the string, if any do. */
export function familiarParts(vocabulary: Vocabulary, word: string): string[] | undefined {
  // Breadth first, as a Map visits the entries added while it is read.
  const startOfPartEndingAt = new Map([[0, 0]]);
  for (const start of startOfPartEndingAt.keys()) {
    for (const end of vocabulary.wordEnds(word, start, FAMILIAR)) {
      if (end - start >= SHORTEST_PART && !startOfPartEndingAt.has(end)) startOfPartEndingAt.set(end, start);
    }
  }
  const parts: string[] = [];
  for (let end = word.length; end > 0;) {
    const start = startOfPartEndingAt.get(end);
    if (start === undefined) return undefined;
    parts.push(word.slice(start, end));
    end = start;
  }
  return parts.reverse();
}

export function isAffixedWord(vocabulary: Vocabulary, word: string): boolean {
  for (const end of vocabulary.wordEnds(word, 0, OBSCURE)) {
    if (end >= SHORTEST_PART && SUFFIXES.has(word.slice(end))) return true;
  }
  for (const prefix of PREFIXES) {
    if (!word.startsWith(prefix) || word.length - prefix.length < SHORTEST_PART) continue;
    if (vocabulary.familiarityFrom(ROOT, word, prefix.length) > 0) return true;
  }
  return false;
}
