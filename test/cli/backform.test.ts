import { expect, test } from "vitest";
import { coinword } from "../support/cli.js";

test("affixes prints each with its counts and exceptions", () => {
  expect(coinword(["affixes", "--top", "1"])).toMatchObject({
    status: 0,
    lines: ["-maker\t69/70\t98.6%\texcept comaker"],
  });
});

test("backform prints a word's rules, and its notes stay off standard output", () => {
  const run = coinword(["backform", "--scoring", "paper", "--word", "dises", "--top", "1"]);
  expect(run.lines).toEqual([
    expect.stringMatching(/^dises\t0\.0132%\tparadises \(para- 0\.42\), .* and 30 more$/),
  ]);
  expect(run.stderr).toMatch(/^Already real: .*dis \(without -es\)/);
});

test.each([
  [["affixes", "--top", "ten"], /top must be a whole number/],
  [["backform", "--word", "two words"], /a to z/],
])("%j is bad usage", (args, message) => {
  expect(coinword(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
