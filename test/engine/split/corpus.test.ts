import fc from "fast-check";
import { expect, test } from "vitest";
import { CorpusCounter, trainSplitModel } from "../../../engine/split/corpus.js";
import { splitWith } from "../../../engine/split/text.js";

function count(pieces) {
  const counter = new CorpusCounter();
  for (const piece of pieces) counter.add(piece);
  return counter.finish();
}

test("counts words whatever their case and accents, and no pair across a full stop", () => {
  const { words, probabilities, followers } = count(["The café. the CAFE shut"]);
  expect(words.slice(2)).toEqual(["the", "cafe", "shut"]);
  // Five words and three boundaries.
  expect(probabilities.slice(1)).toEqual([3 / 8, 2 / 8, 2 / 8, 1 / 8]);
  expect([...followers[3].keys()].map((word) => words[word])).toEqual(["", "shut"]);
});

test("counts the same wherever the stream is cut", () => {
  const piece = fc.string({ unit: fc.constantFrom(..."abж' .\n\u0301"), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(count(["a ", ...pieces])).toEqual(count([`a ${pieces.join("")}`]));
    }),
    { seed: 1 },
  );
});

test.each([
  ["Мама мыла раму. Папа читал книгу.", "Папа мыла книгу"],
  ["Ο κόσμος είναι μικρός και ωραίος.", "Ο ΚΟΣΜΟΣ είναι ωραίος"],
  ["मेरा नाम राम है। यह घर बड़ा है।", "मेरा घर बड़ा है"],
])("learns another script from %s", async (corpus, answer) => {
  const model = await trainSplitModel([corpus]);
  expect(splitWith(model, answer.replaceAll(" ", "")).text).toBe(answer);
});

test.each(["", "12 34 ?!", "unspaced".repeat(20)])("refuses the corpus %j, which has no words", (corpus) => {
  expect(() => count([corpus])).toThrow(/no words to learn from/);
});
