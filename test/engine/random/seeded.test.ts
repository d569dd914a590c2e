import { expect, test } from "vitest";
import { seededRandom, shuffled } from "../../../engine/random/seeded.js";

const draw = (seed) => Array.from({ length: 5 }, seededRandom(seed));

test("the seed decides the numbers", () => {
  expect(draw("a")).toEqual(draw("a"));
  expect(draw("a")).not.toEqual(draw("b"));
});

test("every order of a shuffle is about as likely", () => {
  const random = seededRandom("orders");
  const counts = new Map();
  for (let trial = 0; trial < 6000; trial++) {
    const order = shuffled("abc", random).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
