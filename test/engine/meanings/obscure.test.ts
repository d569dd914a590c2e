import { expect, test } from "vitest";
import { scrabbleLexicon } from "../../../engine/lexicon/index.js";
import { obscureWords } from "../../../engine/meanings/obscure.js";
import { containsOffensive } from "../../../engine/offensive/index.js";

const words = obscureWords().map(({ word }) => word);

test("has a few thousand words, and repeats neither a word nor a definition", () => {
  expect(words.length).toBeGreaterThan(2000);
  expect(new Set(words).size).toBe(words.length);
  expect(new Set(obscureWords().map(({ definition }) => definition)).size).toBe(words.length);
});

test.each([
  [
    "is a Scrabble word of 5 to 12 letters",
    ({ word }) => /^.{5,12}$/.test(word) && scrabbleLexicon().has(word),
  ],
  ["has a short, plain definition", ({ definition }) => /^[^();"\d]{1,100}$/.test(definition)],
  ["stays out of its definition", ({ word, definition }) => !definition.toLowerCase().includes(word)],
  ["is inoffensive", ({ word, definition }) => !containsOffensive(`${word} ${definition}`)],
])("every entry %s", (_, holds) => {
  expect(obscureWords().filter((entry) => !holds(entry))).toEqual([]);
});

test.each(["mumpsimus", "slumgullion", "anfractuous", "swivet", "hornswoggle"])("includes %s", (word) => {
  expect(words).toContain(word);
});

test.each([
  ["soap", "known"],
  ["blase", "known with its accent"],
  ["discography", "known to readers"],
  ["gildhall", "a variant spelling"],
  ["inartistic", "a plain derivation"],
  ["seawall", "easy to work out"],
  ["steatopygia", "coarse"],
  ["feticide", "grim"],
  ["langbeinite", "technical"],
])("leaves out %s, which is %s", (word) => {
  expect(words).not.toContain(word);
});
