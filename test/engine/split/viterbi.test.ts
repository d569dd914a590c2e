import fc from "fast-check";
import { expect, test } from "vitest";
import { bigramCost, BOUNDARY, UNKNOWN_WORD } from "../../../engine/split/bigrams.js";
import { splitModelOf } from "../../../engine/split/index.js";
import { finalGram, nextGram, WORD_START } from "../../../engine/split/spelling.js";
import { arcOf, nodeAfter, NONE, rootOf, wordAt } from "../../../engine/split/trie.js";
import { bestParse, WORD_COST } from "../../../engine/split/viterbi.js";
import { sourceOf } from "../../support/sources.js";

const letters = (maxLength) => fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength });

function numberOf(trie, symbols) {
  let arc = NONE;
  for (let node = rootOf(trie), index = 0; index < symbols.length; node = nodeAfter(trie, arc)) {
    arc = arcOf(trie, node, symbols[index++]);
    if (arc === NONE) return UNKNOWN_WORD;
  }
  return wordAt(trie, arc);
}

function spellingCost({ spellingCosts }, symbols) {
  let gram = WORD_START;
  const costs = symbols.map((symbol) => spellingCosts[(gram = nextGram(gram, symbol))]);
  return costs.reduce((sum, cost) => sum + cost) + spellingCosts[finalGram(gram)];
}

/** Tries every parse, with every word both as known and as spelt out. */
function leastCost(tables, previous, symbols) {
  if (symbols.length === 0) return WORD_COST + bigramCost(tables, previous, BOUNDARY);
  const costs = symbols.flatMap((_, last) => {
    const [head, rest] = [symbols.slice(0, last + 1), symbols.slice(last + 1)];
    const costAs = (word) => WORD_COST + bigramCost(tables, previous, word) + leastCost(tables, word, rest);
    const known = numberOf(tables.trie, head);
    return [
      costAs(UNKNOWN_WORD) + spellingCost(tables, head),
      known === UNKNOWN_WORD ? Infinity : costAs(known),
    ];
  });
  return Math.min(...costs);
}

test("finds the cheapest of all parses, unless the beam loses it, which is rare", async () => {
  const corpora = fc.sample(fc.array(letters(4), { minLength: 40, maxLength: 80 }), { seed: 1, numRuns: 3 });
  const excesses = [];
  for (const words of corpora) {
    const { alphabet, tables } = splitModelOf(await sourceOf(words.join(" ")));
    for (const text of fc.sample(letters(8), { seed: 2, numRuns: 200 })) {
      const symbols = alphabet.spell(text);
      const run = {
        symbols,
        breakCosts: Array(text.length + 1).fill(0),
        previousWord: BOUNDARY,
        endsPhrase: true,
      };
      excesses.push(bestParse(tables, run).cost - leastCost(tables, BOUNDARY, symbols));
    }
  }
  expect(Math.min(...excesses)).toBe(0);
  expect(excesses.filter((excess) => excess > 0).length).toBeLessThanOrEqual(excesses.length / 100);
});
