import fc from "fast-check";
import { expect, test } from "vitest";
import { letterCosts, trainLetterModel } from "../../../engine/plausibility/letter-model.js";
import { smallWords } from "../../support/vocabulary.js";

const half = () => 0.5;

test("matches a hand calculation of interpolated Kneser-Ney", () => {
  // The bigrams of "ab" and "b" are <a, ab, <b and b> twice, so a follows 1 kind of symbol, b 2 and the end 1.
  const spared = (0.5 * 3) / 4 / 27;
  const [a, b, end] = [0.5 / 4 + spared, 1.5 / 4 + spared, 0.5 / 4 + spared];
  const chances = [(0.5 + 1 * a) / 2, (0.5 + 0.5 * b) / 1, (1.5 + 0.5 * end) / 2];
  const eighths = chances.map((chance) => Math.round(-8 * Math.log2(chance)) / 8);
  expect(letterCosts(trainLetterModel(["ab", "b"], 2, half), "ab")).toEqual(eighths);
});

test("shares out a probability of 1 after any history, seen or not", () => {
  const discounts = fc.constantFrom(half, (count) => 0.9 * Math.sqrt(count));
  fc.assert(
    fc.property(fc.array(smallWords), smallWords, discounts, (words, history, discount) => {
      const model = trainLetterModel(words, 3, discount);
      const total = ["", ..."abcdefghijklmnopqrstuvwxyz"]
        .map((next) => 2 ** -letterCosts(model, history + next)[history.length])
        .reduce((sum, chance) => sum + chance);
      // Costs are rounded to an eighth of a bit, which moves a probability by up to 4.5%.
      expect(Math.abs(total - 1)).toBeLessThan(0.045);
    }),
  );
});
