import { expect, test } from "vitest";
import { Fairness } from "../../jobs/runtime/fairness.js";

test("a server falls one rank behind each time its load doubles, and recovers with rest", () => {
  const fairness = new Fairness();
  const ranks = Array.from({ length: 16 }, () => fairness.priorityFor("busy", 0));
  expect(ranks).toEqual([1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5]);
  expect(fairness.priorityFor("quiet", 0)).toBe(1);
  // Two half-lives leave 4 of the 16, and this request makes 5.
  expect(fairness.priorityFor("busy", 20_000)).toBe(3);
  expect(fairness.priorityFor("busy", 300_000)).toBe(1);
});
