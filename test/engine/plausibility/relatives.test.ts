import fc from "fast-check";
import { expect, test } from "vitest";
import { countNeighbours, familiarParts, isAffixedWord } from "../../../engine/plausibility/relatives.js";
import { englishVocabulary } from "../../../engine/vocabulary/index.js";
import { smallVocabularies, smallWords } from "../../support/vocabulary.js";

test("counts the words that differ in one letter at most, other than the first", () => {
  fc.assert(
    fc.property(smallVocabularies, smallWords, ({ words, vocabulary }, text) => {
      const neighbours = [...words.keys()]
        .filter((word) => word.length === text.length && word[0] === text[0])
        .filter((word) => [...word].filter((letter, index) => letter !== text[index]).length <= 1);
      expect(countNeighbours(vocabulary, text)).toBe(neighbours.length);
    }),
  );
});

test.each([
  ["oilsoap", ["oil", "soap"]],
  ["jazzmilkduck", ["jazz", "milk", "duck"]],
  ["carpet", ["carpet"]],
  ["oilsoapx", undefined],
  ["upsoap", undefined],
])("spells %s with the fewest familiar words", (word, parts) => {
  expect(familiarParts(englishVocabulary(), word)).toEqual(parts);
});

test.each([
  ["soapness", true],
  ["unsoap", true],
  ["soapnex", false],
  ["unsoaq", false],
])("knows whether %s is a word with an affix", (word, isAffixed) => {
  expect(isAffixedWord(englishVocabulary(), word)).toBe(isAffixed);
});
