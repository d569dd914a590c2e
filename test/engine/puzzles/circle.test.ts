import fc from "fast-check";
import { expect, test } from "vitest";
import { circlePuzzle, InputError } from "../../../engine/index.js";
import { scrabbleWords } from "../../../scripts/data/sources.js";

const real = new Set(scrabbleWords());

function everyArc(word) {
  const found = new Set();
  for (let start = 0; start < word.length; start++) {
    for (const step of [1, word.length - 1]) {
      for (let arc = ""; arc.length < word.length;) {
        arc += word[(start + arc.length * step) % word.length];
        if (arc.length >= 3 && arc !== word && real.has(arc)) found.add(arc);
      }
    }
  }
  return [...found].sort();
}

test("operationalist holds 31 words, across the join and backwards too", () => {
  const [circle] = circlePuzzle({ word: " Opérationalist " });
  expect(circle).toMatchObject({ word: "operationalist", count: 31 });
  expect(circle.words).toEqual(expect.arrayContaining(["rationalist", "stoper", "tare", "repots"]));
});

test("a word's rotations and its reverse count, but it doesn't", () => {
  expect(circlePuzzle({ word: "tea" })[0].words).toEqual(["eat", "ate", "eta", "tae"]);
});

test("any circle holds what a look-up of every arc finds", () => {
  const made = fc.string({ unit: fc.constantFrom(..."aeost"), minLength: 3, maxLength: 20 });
  const words = scrabbleWords().filter((word) => word.length > 2);
  const chosen = fc.nat(words.length - 1).map((index) => words[index]);
  fc.assert(
    fc.property(fc.oneof(made, chosen), (word) => {
      const [{ count, words }] = circlePuzzle({ word });
      expect(words.toSorted()).toEqual(everyArc(word));
      expect(count).toBe(words.length);
    }),
    { numRuns: 500 },
  );
});

test("the best of 14 letters is overelaborates, with 40", () => {
  const shares = [];
  const circles = circlePuzzle({
    length: 14,
    top: 1,
    hideOffensive: true,
    onProgress: (share) => shares.push(share),
  });
  expect(circles).toMatchObject([{ word: "overelaborates", count: 40 }]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
});

test("a length ranks all its words", () => {
  const counts = scrabbleWords().flatMap((word) => (word.length === 3 ? [everyArc(word).length] : []));
  expect(circlePuzzle({ length: 3, top: 10_000 }).map(({ count }) => count)).toEqual(
    counts.sort((a, b) => b - a),
  );
});

test("hiding offensive words leaves the count alone", () => {
  const [whole] = circlePuzzle({ word: "scunthorpe" });
  const [hidden] = circlePuzzle({ word: "scunthorpe", hideOffensive: true });
  expect(whole.words).toContain("cunt");
  expect(hidden.words).not.toContain("cunt");
  expect(hidden.words).toContain("thorp");
  expect(hidden.count).toBe(whole.count);
});

test("hiding offensive words passes over them among the best", () => {
  const best = (hideOffensive) =>
    circlePuzzle({ length: 4, top: 10_000, hideOffensive }).map(({ word }) => word);
  expect(best(false)).toContain("shit");
  expect(best(true)).not.toContain("shit");
});

test.each([
  [{}, /Give a word .* or a length/],
  [{ word: "tea", length: 3 }, /not both/],
  [{ word: "" }, /empty/],
  [{ word: "at" }, /at least 3/],
  [{ word: "two words" }, /a to z/],
  [{ word: "слово" }, /a to z/],
  [{ word: "a".repeat(46) }, /over 45/],
  [{ length: 2 }, /from 3 to 15/],
  [{ length: 16 }, /from 3 to 15/],
  [{ length: 5, top: 0 }, /top must be/],
])("%j is refused", (options, message) => {
  expect(() => circlePuzzle(options)).toThrow(InputError);
  expect(() => circlePuzzle(options)).toThrow(message);
});
