import fc from "fast-check";
import { expect, test } from "vitest";
import { coin, isWord, wishlist } from "../../../engine/index.js";
import { wishlistSource } from "../../../engine/wishlist/index.js";

const wishesOf = (counts, options?) => wishlist(Object.entries(counts), options).wishes;

test("ranks the paper's attempts without real or one-letter words, and totals them all", () => {
  const list = wishlist(
    Object.entries({ late: 20412, d: 32499, sare: 5603, rane: 6000, " RANE": 156, "a b": 9 }),
  );
  expect(list.wishes).toEqual([
    { word: "rane", count: 6156 },
    { word: "sare", count: 5603 },
  ]);
  expect(list.attempts.all).toBe(20412 + 32499 + 5603 + 6156);
});

test("counts real attempts of which only the number was kept", () => {
  expect(
    wishlist(
      [
        ["rane", 1],
        ["late", 1],
      ],
      { realAttempts: 2 },
    ),
  ).toMatchObject({
    attempts: { all: 4, unreal: 1 },
    unrealShare: 0.25,
    spellings: { all: 2, unreal: 1 },
  });
});

test("ranks a family of stretched spellings by their sum, and leaves a lone one as it is", () => {
  expect(wishesOf({ rane: 4, sweeeeeeet: 2, sweeeet: 3, sweet: 50, swet: 0, nooooo: 1 })).toEqual([
    {
      word: "sweⁿt",
      count: 5,
      family: [
        { word: "sweeeet", n: [4], count: 3 },
        { word: "sweeeeeeet", n: [7], count: 2 },
      ],
    },
    { word: "rane", count: 4 },
    { word: "nooooo", count: 1 },
  ]);
});

test("groups several stretches, in any script", () => {
  const [{ word, family }] = wishesOf({ урррааа: 1, уррррааааа: 1 });
  expect([word, family.map(({ n }) => n)]).toEqual([
    "урⁿаⁿ",
    [
      [3, 3],
      [4, 5],
    ],
  ]);
});

test("hides offensive wishes, stretched or not, and still fills the list", () => {
  expect(wishesOf({ fuuuuck: 9, shiiiit: 9, shiiit: 9, fuckwaffle: 9, rane: 1 }, { top: 1 })).toEqual([
    { word: "rane", count: 1 },
  ]);
});

test("has at each count the number of words tried that often or less", () => {
  const rows = fc.dictionary(fc.stringMatching(/^[aet]{2,4}$/), fc.integer({ min: 1, max: 6 }));
  fc.assert(
    fc.property(rows, (counts) => {
      const { distribution } = wishlist(Object.entries(counts));
      const tests = { all: () => true, real: isWord, unreal: (word) => !isWord(word) };
      for (const [series, belongs] of Object.entries(tests)) {
        const values = Object.keys(counts)
          .filter(belongs)
          .map((word) => counts[word]);
        expect(distribution[series]).toEqual(
          [...new Set(values)]
            .sort()
            .map((times) => ({ times, words: values.filter((n) => n <= times).length })),
        );
      }
    }),
  );
});

test("is empty without attempts, and refuses bad options", () => {
  expect(wishlist([])).toMatchObject({ wishes: [], unrealShare: 0 });
  expect(() => wishlist([], { top: 0 })).toThrow(/top must be/);
  expect(() => wishlist([], { realAttempts: -1 })).toThrow(/realAttempts must be/);
});

test("as a source, coins neither a wish nor an English word", () => {
  const source = wishlistSource(Object.entries({ rane: 1, tade: 1, zoo: 5 }));
  const coined = (includeReal) => coin({ source, n: 1, includeReal }).words.map(({ word }) => word);
  expect(coined(true).sort()).toEqual(["rade", "rane", "tade", "tane"]);
  expect(coined(false)).toEqual([]);
  expect(() => wishlistSource([["late", 3]])).toThrow(/no wishes/);
});
