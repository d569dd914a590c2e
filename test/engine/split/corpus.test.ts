import { expect, test } from "vitest";
import { split } from "../../../engine/index.js";
import { statisticsOf } from "../../../engine/split/corpus.js";
import { sourceOf } from "../../support/sources.js";

test("counts words whatever their case and accents, and no pair across a full stop", async () => {
  const { words, probabilities, followers } = statisticsOf(await sourceOf("The café. the CAFE shut"));
  expect(words.slice(2)).toEqual(["cafe", "shut", "the"]);
  // Five words and three boundaries.
  expect(probabilities.slice(1)).toEqual([3 / 8, 2 / 8, 1 / 8, 2 / 8]);
  expect([...followers[2].keys()].map((word) => words[word]).sort()).toEqual(["", "shut"]);
});

test.each([
  ["Мама мыла раму. Папа читал книгу.", "Папа мыла книгу"],
  ["Ο κόσμος είναι μικρός και ωραίος.", "Ο ΚΟΣΜΟΣ είναι ωραίος"],
  ["मेरा नाम राम है। यह घर बड़ा है।", "मेरा घर बड़ा है"],
  ["toki\npona\nli\nmi\nsina\nsuli-mute\n", "toki mi li pona mute"],
  ["no,90\nwhere,90\nnow,1\nhere,1", "no where"],
  ["no,0.01\nwhere,0.01\nnow,0.4\nhere,0.4", "now here"],
])("learns from %j", async (content, answer) => {
  expect(split(answer.replaceAll(" ", ""), { source: await sourceOf(content) }).text).toBe(answer);
});

test("refuses a source whose only word is a stretch of unspaced text", async () => {
  const source = await sourceOf("unspaced".repeat(10));
  expect(() => split("a", { source })).toThrow(/no words to learn from/);
});
