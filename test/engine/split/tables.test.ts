import fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_LETTER } from "../../../engine/split/alphabet.js";
import { bigramCost, buildBigrams } from "../../../engine/split/bigrams.js";
import { costOf, probabilityOf } from "../../../engine/split/cost.js";
import { graphemes } from "../../../engine/split/letters.js";
import { renumber } from "../../../engine/split/numbering.js";
import { buildSpellingCosts, finalGram, nextGram, WORD_START } from "../../../engine/split/spelling.js";
import { arcOf, buildTrie, nodeAfter, NONE, rootOf, wordAt } from "../../../engine/split/trie.js";

test("the trie holds just the words of a Map", () => {
  const key = fc.string({ unit: fc.constantFrom(..."\x01\x02\x03\x04"), minLength: 1, maxLength: 5 });
  const entries = fc.array(fc.tuple(key, fc.constantFrom(1, 2, 0xfffe)), { minLength: 1, size: "medium" });
  const entriesUnder = (trie, node, prefix) =>
    [1, 2, 3, 4].flatMap((symbol) => {
      const arc = arcOf(trie, node, symbol);
      if (arc === NONE) return [];
      const spelling = prefix + String.fromCharCode(symbol);
      const below = entriesUnder(trie, nodeAfter(trie, arc), spelling);
      return wordAt(trie, arc) === 0 ? below : [[spelling, wordAt(trie, arc)], ...below];
    });
  fc.assert(
    fc.property(entries, (pairs) => {
      const trie = buildTrie(new Map(pairs), 5);
      expect(new Map(entriesUnder(trie, rootOf(trie), ""))).toEqual(new Map(pairs));
    }),
    { seed: 1 },
  );
});

test("a pair costs its own share, plus the word's part of what is left", () => {
  const probabilities = Array(50).fill(1 / 50);
  const lists = fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 49 }), { maxLength: 40, size: "max" }));
  fc.assert(
    fc.property(lists, (followers) => {
      const shares = followers.map((words) => new Map(words.map((word) => [word, word / 2000])));
      const bigrams = buildBigrams(probabilities, shares);
      shares.forEach((share, previous) => {
        const rest = [...share.values()].reduce((left, given) => left - given, 1);
        const errors = probabilities.map((probability, word) =>
          Math.abs(bigramCost(bigrams, previous, word) - costOf((share.get(word) ?? 0) + rest * probability)),
        );
        // Backing off adds two rounded costs.
        expect(Math.max(...errors)).toBeLessThanOrEqual(1);
      });
    }),
    { seed: 1 },
  );
});

test("a vocabulary of any size gets 16-bit numbers, and keeps its frequencies", () => {
  const probabilities = Array.from({ length: 70_000 }, (_, rank) => 0.1 / (rank + 1));
  const followers = probabilities.map((_, word) => new Map([[(word + 1) % 70_000, 0.5]]));
  const { numbers, probabilities: kept } = renumber(probabilities, followers);
  expect(numbers.filter((number) => number >= 0xffff)).toEqual([]);
  expect(
    numbers.filter((number, word) => Math.abs(Math.log(kept[number] / probabilities[word])) > 0.32),
  ).toEqual([]);
});

test("the letter model's probabilities add up to 1, and favour what it saw", () => {
  const [a, b] = [FIRST_LETTER, FIRST_LETTER + 1];
  const costs = buildSpellingCosts(Array(20).fill([a, b]), 2);
  const afterA = nextGram(WORD_START, a);
  const following = costs.slice(finalGram(afterA), finalGram(afterA) + 32);
  expect(following.reduce((sum, cost) => sum + probabilityOf(cost), 0)).toBeCloseTo(1, 1);
  expect(costs[nextGram(afterA, b)]).toBeLessThan(costs[nextGram(afterA, a)]);
});

test("letters read through a window are those of the whole text", () => {
  const unit = fc.constantFrom("a", "ж", "\u0301", "\u200d", "👩", "🇫", "🇷");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 200, maxLength: 600 }), (text) => {
      expect(graphemes(text)).toEqual(
        Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment),
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});
