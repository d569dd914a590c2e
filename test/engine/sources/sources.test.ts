import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  coin,
  explainWord,
  isWord,
  packSource,
  sourceFromCounts,
  split,
  unpackSource,
} from "../../../engine/index.js";
import { probabilityOf } from "../../../engine/markov/chain.js";
import { trainChain } from "../../../engine/markov/train.js";
import { BUNDLES } from "../../../engine/sources/bundled.js";
import { letterTable } from "../../../engine/sources/letters.js";
import { usageModel } from "../../../engine/sources/models.js";
import { openOwn } from "../../../engine/sources/source.js";
import { SpellingModel } from "../../../engine/sources/spelling-model.js";
import { compileWords, WordTable } from "../../../engine/sources/word-table.js";
import { sourceOf } from "../../support/sources.js";

const SAVED_AS_VERSION_1 =
  "H4sIAAAAAAAAA02KQQrCMBRE7zLrEZoucxXJIqQRQjFffn5VEFfeyUVPUW8k6aoMb/F488JF9BoNHklKfYhOpyaLpgzinrUVqfCOmEud4GH5aSD6r8GfMUeLILbv77OtCESSpVpPI10gbrFot4HusHFnoAvvP4R98CqBAAAA";

const words = fc.string({ unit: fc.constantFrom("a", "b", "ж", "𐐨", "𐐩"), minLength: 1, maxLength: 5 });
const coined = (options) => coin(options).words.map(({ word }) => word);
const listOf = (list) => sourceFromCounts(list.map((word) => [word, 1]));

/** A conlang of open syllables. */
const SYLLABLES = [..."кмнпст"].flatMap((consonant) => [..."аиу"].map((vowel) => consonant + vowel));
const syllables = fc.array(fc.constantFrom(...SYLLABLES), { minLength: 2, maxLength: 4 });
const CONLANG = fc.sample(syllables, 400).map((parts) => parts.join(""));

test("a word table answers as a sorted array does", () => {
  fc.assert(
    fc.property(fc.uniqueArray(words, { minLength: 1, maxLength: 80, size: "max" }), words, (list, probe) => {
      const table = new WordTable(compileWords(list.sort()));
      expect([...table]).toEqual(list);
      expect(list.map((_, place) => table.at(place))).toEqual(list);
      expect([...list, probe].map((word) => table.has(word))).toEqual([
        ...list.map(() => true),
        list.includes(probe),
      ]);
      const starts = [...probe].map((_, last, letters) => letters.slice(0, last + 1).join(""));
      const shared = starts.findLast((start) => list.some((word) => word.startsWith(start))) ?? "";
      expect(table.longestSharedStart(probe)).toBe(shared.length);
    }),
  );
});

test("a word's weight counts as that many copies of it", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(words, fc.nat(4))), fc.integer({ min: 1, max: 4 }), (drawn, n) => {
      const rows = [["a", 1], ...drawn];
      const weighted = trainChain(
        rows.map(([word]) => word),
        n,
        rows.map(([, count]) => count / 8),
      );
      const copied = trainChain(
        rows.flatMap(([word, count]) => Array(count).fill(word)),
        n,
      );
      for (const [word] of rows) expect(probabilityOf(weighted, word)).toBe(probabilityOf(copied, word));
    }),
  );
});

describe("a saved source", () => {
  const insides = ({ kind, language, words, counts, pairs }) => ({
    kind,
    language,
    words: [...words],
    counts,
    pairs,
  });

  test.each([
    "kata\nжук",
    "kata,0.25\nжук,3",
    "These common words should make their language plain enough, once there were about twelve.",
  ])("comes back the same from %j", async (content) => {
    const source = await sourceOf(content);
    expect(insides(unpackSource(packSource(source)))).toEqual(insides(source));
  });

  test("of version 1 stays readable", () => {
    const source = unpackSource(Buffer.from(SAVED_AS_VERSION_1, "base64"));
    expect(source).toMatchObject({ kind: "text", size: 2 });
    expect(coin({ source, includeReal: true }).words[0]).toEqual({ word: "kata", probability: 2 / 3 });
    expect(split("katakata", { source }).text).toBe("kata kata");
  });

  test.each([
    [Buffer.from(SAVED_AS_VERSION_1, "base64").subarray(0, 40), /damaged/],
    [gzipSync("null"), /not a saved source/],
    [gzipSync('{"format":"coinword-source","version":2}'), /later release/],
  ])("is refused if it can't be read", (bytes, message) => {
    expect(() => unpackSource(bytes)).toThrow(message);
  });
});

test.each([
  [[], /no words/],
  [[["kata", 0]], /Every count is 0/],
  [[["kata", -1]], /0 or more/],
  [[["kata", NaN]], /0 or more/],
])("the counts %j make no source", (counts, message) => {
  expect(() => sourceFromCounts(counts)).toThrow(message);
});

test("a model is kept with its source, and not shared with another", () => {
  const [first, second] = [openOwn(listOf(["kata"])), openOwn(listOf(["kata"]))];
  expect(usageModel(first, 2)).toBe(usageModel(first, 2));
  expect(usageModel(first, 2)).not.toBe(usageModel(second, 2));
});

describe("coining", () => {
  test("from Italian begins with the paper's ammo", () => {
    expect(coined({ source: "italian" })[0]).toBe("ammo");
  });

  test.each([
    ["spoken", "the"],
    ["wikipedia", "the"],
    ["bible", "the"],
  ])("from %s is weighted by use, and leaves out English", (source, commonest) => {
    expect(coined({ source, includeReal: true, n: 3, top: 3 })).toContain(commonest);
    expect(coined({ source, n: 3, top: 200 }).filter(isWord)).toEqual([]);
  });

  test.each([
    ["french", "maison", "merde"],
    ["spanish", "casa", "mierda"],
    ["italian", "casa", "merda"],
  ])("from %s leaves out its words, and its offensive ones even when asked", (source, word, curse) => {
    const exactly = (starts, includeReal) =>
      coined({ source, n: 2, starts, maxLength: starts.length, includeReal });
    expect([exactly(word, true), exactly(word, false), exactly(curse, true)]).toEqual([[word], [], []]);
  });

  test.each(["scrabble", "french", "spanish", "italian"])(
    "from some words of %s leaves out the rest",
    (name) => {
      const { source: whole } = BUNDLES[name]();
      const source = listOf(whole.words.spread(300));
      expect(source.language).toBe(whole.language);
      expect(coined({ source, n: 2, top: 50 }).filter((word) => whole.words.has(word))).toEqual([]);
    },
  );

  test("fresh words keeps to a conlang's syllables, is new, and repeats by seed", () => {
    const options = { source: listOf(CONLANG), method: "fresh", seed: "a", top: 100 };
    const fresh = coined(options);
    expect(new Set(fresh).size).toBe(100);
    expect(fresh.filter((word) => CONLANG.includes(word) || !/^([кмнпст][аиу])+$/.test(word))).toEqual([]);
    expect(coined(options)).toEqual(fresh);
  });

  test.each([
    [{ starts: "ка", ends: "ну" }, /^ка.*ну$/],
    [{ minLength: 12 }, /^.{12,}$/],
    [{ maxLength: 4 }, /^.{2,4}$/],
  ])("fresh words obeys %j", (filters, pattern) => {
    const fresh = coined({ source: listOf(CONLANG), method: "fresh", seed: "a", ...filters });
    expect(fresh.filter((word) => pattern.test(word))).toHaveLength(10);
  });

  test("fresh words makes do with three words, and says when it can't", () => {
    const source = listOf(["hello", "helpful", "felafel"]);
    expect(coined({ source, method: "fresh", seed: "a" })).toHaveLength(10);
    expect(coin({ source, method: "fresh", starts: "z" })).toMatchObject({
      words: [],
      shortfall: "exhausted",
    });
    expect(coin({ source: listOf(["ab"]), method: "fresh" })).toMatchObject({
      words: [],
      shortfall: "bound",
    });
  });
});

describe("judging by a source", () => {
  const source = sourceFromCounts([
    ...CONLANG.map((word) => [word, 1]),
    ["камину", 1],
    ["нумика", 1],
    ["камиту", 99],
  ]);

  test("knows its words, with their neighbours and anagrams", () => {
    const report = explainWord(" КАМИНУ", { source });
    expect(report).toMatchObject({ word: "камину", isWord: true, plausible: true, faults: [] });
    expect(report.nearest[0]).toBe("камиту");
    expect(report.anagrams).toContain("нумика");
  });

  test.each([
    ["тупасики", []],
    ["тупаксми", [expect.stringMatching(/кс|см/)]],
    ["тупа жука", ["ж"]],
    ["soap", ["soap"]],
  ])("finds in %s the faults %j", (word, faults) => {
    const report = explainWord(word, { source });
    expect(report).toMatchObject({ isWord: false, plausible: faults.length === 0 });
    expect(report.faults.map(({ start, end }) => word.slice(start, end))).toEqual(faults);
  });

  test("gives any string a score from 0 to 1, even from one word", () => {
    const tiny = listOf(["a"]);
    fc.assert(
      fc.property(fc.oneof(words, fc.string({ unit: "binary" })), (text) => {
        expect(explainWord(text, { source: tiny }).plausibility).toSatisfy(
          (score) => score >= 0 && score <= 1,
        );
      }),
    );
  });

  test("forgets a word that is taken out as if it had never been there", () => {
    fc.assert(
      fc.property(fc.array(words), words, words, (list, extra, probe) => {
        const [plain, undone] = [new SpellingModel(), new SpellingModel()];
        undone.count(extra, 1);
        for (const word of list) for (const model of [plain, undone]) model.count(word, 1);
        undone.count(extra, -1);
        expect(undone.costsOf(probe)).toEqual(plain.costsOf(probe));
      }),
    );
  });
});

describe("the letter table", () => {
  test("has q followed by u 98% of the time in SOWPODS", () => {
    const { letters, follows } = letterTable("scrabble");
    expect(follows[letters.indexOf("q")][letters.indexOf("u")].toFixed(2)).toBe("0.98");
  });

  test("weighs words by their counts", () => {
    expect(
      letterTable(
        sourceFromCounts([
          ["ab", 3],
          ["b", 1],
          ["c", 0],
        ]),
      ),
    ).toEqual({
      letters: ["a", "b"],
      omitted: 0,
      starts: [0.75, 0.25],
      follows: [
        [0, 1],
        [0, 0],
      ],
      ends: [0, 1],
    });
  });

  test("leaves out a letter that is hardly ever used", () => {
    expect(
      letterTable(
        sourceFromCounts([
          ["a", 20_000],
          ["î", 1],
        ]),
      ),
    ).toMatchObject({ letters: ["a"], omitted: 1 });
  });

  test("keeps the commonest letters of a large script", () => {
    const counts = Array.from({ length: 50 }, (_, index) => [
      String.fromCodePoint(0x4e00 + index),
      index + 1,
    ]);
    const { letters, omitted } = letterTable(sourceFromCounts(counts));
    expect([letters.toSorted(), omitted]).toEqual([counts.slice(17).map(([letter]) => letter), 17]);
  });
});
