// The words that can start at a letter: known ones, and new ones made of a known stem and one affix.
import { ENDING_MARK, PREFIX_MARK } from "./alphabet.js";
import { UNKNOWN_WORD } from "./bigrams.js";
import { costOf } from "./cost.js";
import type { SplitTables } from "./model.js";
import { arcOf, nodeAfter, NONE, rootOf, wordAt } from "./trie.js";

export interface WordTaker {
  /** A new word is offered as UNKNOWN_WORD, with what it costs beyond that. */
  offer(end: number, word: number, extraCost: number): void;
}

const SHORTEST_STEM = 3;
/** The commonest words are the likes of "the", which take no affixes. */
const LEAST_STEM_COST = costOf(2e-4);

export function findWords(tables: SplitTables, symbols: number[], start: number, taker: WordTaker): void {
  const { trie } = tables;
  const root = rootOf(trie);
  const endings = arcOf(trie, root, ENDING_MARK);
  for (let node = root, end = start; end < symbols.length;) {
    const arc = arcOf(trie, node, symbols[end++]);
    if (arc === NONE) return;
    node = nodeAfter(trie, arc);

    const word = wordAt(trie, arc);
    if (word !== UNKNOWN_WORD) {
      taker.offer(end, word, 0);
      if (endings !== NONE && end - start >= SHORTEST_STEM) {
        findSecondParts(tables, symbols, end, nodeAfter(trie, endings), word, taker);
      }
    }
    const prefix = arcOf(trie, node, PREFIX_MARK);
    if (prefix !== NONE) findSecondParts(tables, symbols, end, root, wordAt(trie, prefix), taker);
  }
}

/** Finds the stems that follow a prefix, if `from` is the root, or else the endings that follow a stem. */
function findSecondParts(
  { trie, wordCosts }: SplitTables,
  symbols: number[],
  start: number,
  from: number,
  firstPart: number,
  taker: WordTaker,
): void {
  const isStem = from === rootOf(trie);
  for (let node = from, end = start; end < symbols.length;) {
    const arc = arcOf(trie, node, symbols[end++]);
    if (arc === NONE) return;
    node = nodeAfter(trie, arc);

    const part = wordAt(trie, arc);
    if (part === UNKNOWN_WORD || (isStem && end - start <= SHORTEST_STEM)) continue;
    const stemCost = Math.max(LEAST_STEM_COST, wordCosts[isStem ? part : firstPart]);
    taker.offer(end, UNKNOWN_WORD, stemCost + wordCosts[isStem ? firstPart : part] - wordCosts[UNKNOWN_WORD]);
  }
}
