import { describe, expect, test } from "vitest";
import { coin, InputError, likeliestWords } from "../../../engine/index.js";

const spellings = (options) => coin(options).words.map(({ word }) => word);

describe("Murphy's tables", () => {
  test.each([
    [1, "s d g c r t e m ss rs h l y p a n ps ms ts ds hy k ng ly", 0.0499, 4],
    [2, "ing ses des nes sts se ings ded cal le der ove gly hy ung cy pres pers", 0.00709, 5],
    [3, "des pers cal pres nons ress ing pred ent dist ble ches gly inted dists lity", 0.00109, 5],
    [4, "unders dising pers cally inted heter tric ster hier unded heters sters stic pering", 0.00045, 5],
  ])("reproduce at n = %i", (n, table, first, places) => {
    const { words } = coin({ n, top: table.split(" ").length, minLength: 1 });
    expect(words.map(({ word }) => word).join(" ")).toBe(table);
    expect(Math.abs(words[0].probability - first)).toBeLessThan(10 ** -places);
  });

  test("reproduce for hello, helpful and felafel", () => {
    const { words } = coin({ n: 1, top: 20, words: ["hello", "helpful", "felafel"], includeReal: true });
    const percents = Object.fromEntries(words.map((row) => [row.word, (row.probability * 100).toFixed(1)]));
    expect(percents).toMatchObject({ hel: "22.2", helo: "11.1", fel: "7.4", hello: "1.9", helafelo: "1.2" });
  });
});

describe("the likeliest words", () => {
  test.each([
    [{ ends: "zzle" }, /zzle$/],
    [{ starts: " Un-", ends: "-OON" }, /^un.*oon$/],
    [{ minLength: 40 }, /^.{40,}$/],
    [{ starts: "q", minLength: 6, maxLength: 6 }, /^q.{5}$/],
    [{ n: 8, ends: "ship" }, /ship$/],
  ])("obey %j and still fill the list", (options, pattern) => {
    expect(spellings({ ...options, top: 20 }).filter((word) => pattern.test(word))).toHaveLength(20);
  });

  test("come from a user's list, whose own words are left out", () => {
    expect(coin({ n: 1, words: new Set([" ДА ", "ад"]), maxLength: 3 })).toEqual({
      words: expect.toSatisfy((rows) => String(rows.map(({ word }) => word).sort()) === "ада,дад"),
      shortfall: "exhausted",
    });
  });

  test("leave out offensive words", () => {
    expect(spellings({ n: 8, words: ["shit", "ship"], includeReal: true })).toEqual(["ship"]);
  });

  test.each([
    [{ starts: "xq" }, "exhausted"],
    [{ starts: "fuck" }, "bound"],
  ])("fall short for %j, and say why", (options, shortfall) => {
    expect(coin(options)).toEqual({ words: [], shortfall });
  });

  test("stream lazily", () => {
    const [first, second] = likeliestWords();
    expect([first.word, second.word]).toEqual(["unders", "dising"]);
  });
});

test.each([
  [{ n: 0 }, /n must be a whole number from 1 to 8/],
  [{ n: 9 }, /n must be/],
  [{ top: 2.5 }, /top must be/],
  [{ method: "fresh", top: 10_001 }, /1 to 10,000/],
  [{ method: "best" }, /likeliest or fresh/],
  [{ minLength: 41 }, /minimum length/],
  [{ minLength: 6, maxLength: 5 }, /6, is more than the maximum, 5/],
  [{ starts: "a b" }, /letters only/],
  [{ ends: "ology", maxLength: 4 }, /more letters than/],
  [{ words: [" "] }, /no words/],
  [{ words: "hello" }, /not one string/],
  [{ words: ["a".repeat(101)] }, /over 100 characters/],
  [{ source: "klingon" }, /no source named "klingon". Try scrabble, spoken/],
  [{ source: "bible", words: ["a"] }, /not both/],
  [{ source: { kind: "list", size: 1 } }, /must come from readSource/],
  [{ method: "fresh", includeReal: true }, /never real/],
])("%j is refused", (options, message) => {
  expect(() => coin(options)).toThrow(InputError);
  expect(() => coin(options)).toThrow(message);
});
