import { expect, test } from "vitest";
import { spearman } from "../../bench/eval/spearman.js";

test.each([
  ["the same order", [1, 5, 90], [2, 3, 4], 1],
  ["the reverse order", [1, 5, 90], [4, 3, 2], -1],
  ["one swap: 1 - 6 × 2 / (4 × 15)", [1, 2, 3, 4], [1, 3, 2, 4], 0.8],
  ["a tie: ranks 1.5, 1.5, 3", [7, 7, 9], [1, 2, 3], 1.5 / Math.sqrt(1.5 * 2)],
])("correlates %s", (_, first, second, expected) => {
  expect(spearman(first, second)).toBeCloseTo(expected, 10);
});
