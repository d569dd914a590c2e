import { expect, test } from "vitest";
import { asGrid } from "../../cli/commands/puzzle.js";
import { coinword } from "../support/cli.js";

test("puzzle circle prints the count and the words", () => {
  expect(coinword(["puzzle", "circle", "--word", "Tea"]).lines).toEqual(["tea\t4\teat ate eta tae"]);
});

test("puzzle square prints a line for each square, and the count of the best as a note", () => {
  const run = coinword(["puzzle", "square", "--top", "2"]);
  const line = expect.stringMatching(/^\w{10} \w{15}\t7\t\w{5}(\/\w{5}){4}\t\w{5}( \w{5}){6}$/);
  expect(run.lines).toEqual([line, line]);
  expect(run.stderr).toContain("172");
});

test("a terminal gets a grid", () => {
  const rows = ["charm", "fully", "trust", "worth", "iness"];
  expect(asGrid({ pair: ["charmfully", "trustworthiness"], rows, count: 2, words: ["charm", "myths"] })).toBe(
    "C H A R M   charmfully + trustworthiness\nF U L L Y   2 of 10: charm, myths\nT R U S T\nW O R T H\nI N E S S\n",
  );
});

test.each([
  [["puzzle", "circle"], /Give a word/],
  [["puzzle", "square", "--word", "cat"], /10 or 15 letters/],
])("%j is bad usage", (args, message) => {
  expect(coinword(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
