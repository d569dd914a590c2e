import fc from "fast-check";
import { expect, test } from "vitest";
import { spellingsOf, stemsOf } from "../../../engine/backform/spellings.js";

const back = { isFront: false, rest: (word, length) => word.slice(0, -length) };
const rootsOf = (word, letters) => spellingsOf(word, { side: back, letters });

test.each([
  ["lasing", "ing", ["las", "lase"]],
  ["hopped", "ed", ["hopp", "hoppe", "hop"]],
  ["happiness", "ness", ["happi", "happy"]],
  ["panicked", "ed", ["panick", "panicke", "panic"]],
  ["knives", "s", ["knive", "knife", "knif"]],
  ["sling", "ing", []],
])("%s without -%s may be %j", (word, suffix, roots) => {
  expect(rootsOf(word, suffix)).toEqual(roots);
});

test("each spelling of a root leads back to the stem that it came from", () => {
  const stems = fc.string({
    unit: fc.constantFrom("a", "e", "i", "y", "t", "tt", "ck", "ve", "ff"),
    minLength: 3,
  });
  fc.assert(
    fc.property(stems, fc.constantFrom("s", "es", "ed", "ing", "ness", "y"), (stem, suffix) => {
      expect(rootsOf(stem + suffix, suffix).filter((root) => !stemsOf(root).includes(stem))).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});
