import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plainPaths, trainPlainly } from "../../../bench/markov-baseline.js";
import { scrabbleModel } from "../../../engine/markov/bundled.js";
import { ModelCache } from "../../../engine/markov/cache.js";
import { probabilityOf } from "../../../engine/markov/chain.js";
import { bytesOf, trainModel } from "../../../engine/markov/model.js";
import { mostProbablePaths } from "../../../engine/markov/most-probable.js";

const letters = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom("a", "b", "ж"), minLength, maxLength });

describe("a word's probability", () => {
  test.each([
    ["thethethe", "6.08e-11"],
    ["qatzs", "9.07e-12"],
  ])("is the paper's for %s at n = 2", (word, probability) => {
    expect(probabilityOf(scrabbleModel(2).chain, word).toExponential(2)).toBe(probability);
  });

  test.each([
    ["hel", (2 / 3) * 1 * 1 * (2 / 6)],
    ["lllll", 0],
    ["he", 0],
  ])("is the product of its steps, for %s after hello, helpful and felafel", (word, probability) => {
    const { chain } = trainModel(["hello", "helpful", "felafel"], 1);
    expect(probabilityOf(chain, word)).toBeCloseTo(probability, 12);
  });
});

describe("the most probable paths", () => {
  const LOWER_BOUND = 1e-4;
  const filterings = fc
    .record({
      starts: letters(0, 3),
      ends: letters(0, 3),
      minLength: fc.integer({ min: 1, max: 7 }),
      room: fc.constantFrom(0, 1, 3, Infinity),
    })
    .map(({ room, ...filters }) => ({ ...filters, maxLength: filters.minLength + room }));

  test("are those of the paper's merge, filtered afterwards", () => {
    const lists = fc.array(letters(1, 7), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(lists, fc.integer({ min: 1, max: 8 }), filterings, (words, n, filters) => {
        const { starts, ends, minLength, maxLength } = filters;
        const isClear = ({ probability }) => probability > LOWER_BOUND * 1.00001;
        const expected = [...plainPaths(trainPlainly(words, n), n, LOWER_BOUND)]
          .filter(isClear)
          .filter(({ word }) => word.startsWith(starts) && word.endsWith(ends))
          .filter(({ word }) => word.length >= minLength && word.length <= maxLength);

        const found = [];
        for (const path of mostProbablePaths(trainModel(words, n), filters)) {
          if (!isClear(path)) break;
          found.push(path);
        }

        // Ties may come in any order.
        expect(found.map(({ word }) => word).sort()).toEqual(expected.map(({ word }) => word).sort());
        const errors = found.map(({ probability }, rank) => probability / expected[rank].probability - 1);
        expect(errors.filter((error) => Math.abs(error) > 1e-12)).toEqual([]);
      }),
      { numRuns: 1000 },
    );
  });

  test("count a letter beyond 16 bits as one", () => {
    const filters = { starts: "", ends: "", minLength: 2, maxLength: 2 };
    expect([...mostProbablePaths(trainModel(["𐐨𐐩", "𐐩"], 1), filters)]).toEqual([
      { word: "𐐨𐐩", probability: 0.5 },
    ]);
  });
});

test("a model too large for the cache is not kept, and pushes out no other", () => {
  const cache = new ModelCache(10);
  const built = [];
  for (const size of [4, 11, 11, 4])
    cache.get(
      String(size),
      () => built.push(size),
      () => size,
    );
  expect(built).toEqual([4, 11, 11]);
});

test("the cache drops the model that was used longest ago, to stay within its bound", () => {
  const cache = new ModelCache(2 * bytesOf(trainModel(["a"], 1)));
  const trained = [];
  for (const name of "abacab") {
    cache.get(
      name,
      () => {
        trained.push(name);
        return trainModel([name], 1);
      },
      bytesOf,
    );
  }
  expect(trained.join("")).toBe("abcb");
});
