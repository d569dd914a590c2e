import fc from "fast-check";
import { expect, test } from "vitest";
import { plainSquares } from "../../../bench/square-baseline.js";
import { squarePuzzle } from "../../../engine/index.js";
import { isOffensive } from "../../../engine/offensive/index.js";
import { searchSquares } from "../../../engine/puzzles/square-search.js";
import { scrabbleWords } from "../../../scripts/data/sources.js";

function countIn(letters, fives) {
  const rows = letters.match(/.{5}/g);
  const columns = rows.map((_, column) => rows.map((row) => row[column]).join(""));
  return [...rows, ...columns].filter((line) => fives.has(line)).length;
}

// Two letters make 32 possible lines, so every count from 0 to 10 turns up.
const words = (length, minLength, maxLength) =>
  fc.uniqueArray(fc.string({ unit: fc.constantFrom("a", "z"), minLength: length, maxLength: length }), {
    minLength,
    maxLength,
    size: "max",
  });

test("the search lists what trying every pair does, in the same order", () => {
  const lists = fc.record({
    fiveLetterWords: words(5, 0, 28),
    uppers: words(10, 1, 12),
    lowers: words(15, 1, 90),
  });
  fc.assert(
    fc.property(lists, fc.integer({ min: 1, max: 150 }), fc.boolean(), (lists, top, isChoosy) => {
      const fives = new Set(lists.fiveLetterWords);
      const accepts = (upper, lower) => !isChoosy || upper[0] === lower[0];
      const all = lists.uppers
        .flatMap((upper) =>
          lists.lowers.map((lower) => ({ upper, lower, count: countIn(upper + lower, fives) })),
        )
        .sort((a, b) => b.count - a.count);
      expect(searchSquares({ ...lists, top, accepts })).toEqual({
        pairs: all.filter(({ upper, lower }) => accepts(upper, lower)).slice(0, top),
        best: all[0].count,
        tied: all.filter(({ count }) => count === all[0].count).length,
      });
    }),
    { numRuns: 100 },
  );
});

const ofLength = (length) => scrabbleWords().filter((word) => word.length === length);

test("SOWPODS has 172 squares with seven words, and none with more", () => {
  const shares = [];
  const { squares, best, tied } = squarePuzzle({ top: 173, onProgress: (share) => shares.push(share) });
  const fives = new Set(ofLength(5));
  expect([best, tied]).toEqual([7, 172]);
  expect(squares.map(({ rows }) => countIn(rows.join(""), fives))).toEqual([...Array(172).fill(7), 6]);
  expect(squares.every(({ count, words }) => count === words.length)).toBe(true);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
});

test("hiding offensive squares leaves the count alone, and the list full", () => {
  const offends = ({ pair, rows, words }) => [...pair, ...rows, ...words].some(isOffensive);
  const { squares, best, tied } = squarePuzzle({ top: 172, hideOffensive: true });
  expect(squarePuzzle({ top: 172 }).squares.some(offends)).toBe(true);
  expect(squares.some(offends)).toBe(false);
  expect([best, tied, squares.length]).toEqual([7, 172, 172]);
});

test.each([
  ["charmfully", ["charmfully"], ofLength(15)],
  ["trustworthiness", ofLength(10), ["trustworthiness"]],
])("the partners of %s are the plain loop's", (word, uppers, lowers) => {
  const { squares, ...summary } = squarePuzzle({ word: word.toUpperCase() });
  expect(summary).toEqual(plainSquares(ofLength(5), uppers, lowers));
  expect(squares.filter(({ pair }) => pair.includes(word))).toHaveLength(10);
});

test("Keith's second square keeps the words that SOWPODS has", () => {
  const { squares } = squarePuzzle({ word: "charmfully", top: 10_000 });
  expect(squares.find(({ pair }) => pair[1] === "trustworthiness")).toMatchObject({
    rows: ["charm", "fully", "trust", "worth", "iness"],
    words: ["charm", "fully", "trust", "worth", "alure", "myths"],
  });
});

test("a word of another length is refused", () => {
  expect(() => squarePuzzle({ word: "square" })).toThrow("10 or 15 letters, not 6");
});
