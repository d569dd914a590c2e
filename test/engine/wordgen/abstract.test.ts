import fc from "fast-check";
import { expect, test } from "vitest";
import { AbstractModel } from "../../../engine/wordgen/abstract/model.js";
import { HEADERS, open, prefixesOf, wordLists } from "./support.js";

const CLASS_OF = { a: "V", i: "V", k: "C", t: "C", s: "C" };
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The note's model, straight from its text, with patterns as strings. */
function slowChoices(words, letters, { n, exact, alpha, slope, minConfidence }, prefix) {
  const contextOf = (start) => ("^".repeat(n) + start).slice(start.length + 1);
  const grams = words.flatMap((word) =>
    prefixesOf(word).map((start) => [contextOf(start), word[start.length] ?? ""]),
  );
  const following = (pattern) =>
    grams.filter(([context]) =>
      [...pattern].every((sign, at) => [context[at], CLASS_OF[context[at]]].includes(sign)),
    );
  function confidence(pattern) {
    const narrower = [...pattern].flatMap((sign, at) =>
      letters
        .filter((letter) => CLASS_OF[letter] === sign)
        .map((letter) => [...pattern].with(at, letter).join("")),
    );
    if (narrower.length === 0) return 1;
    const seen = narrower
      .filter((each) => following(each).length > 0)
      .map((each) => [following(each).length, confidence(each)]);
    const total = sum(seen.map(([count, level]) => count * level));
    return (
      sum(seen.map(([count, level]) => level * Math.log2(1 + (count * level * narrower.length) / total))) /
      narrower.length
    );
  }

  let patterns = [""];
  [...contextOf(prefix)].forEach((letter, at) => {
    const signs = at < n - exact && CLASS_OF[letter] ? [letter, CLASS_OF[letter]] : [letter];
    patterns = patterns.flatMap((start) => signs.map((sign) => start + sign));
  });
  patterns = patterns.filter((pattern) => following(pattern).length > 0);
  if (Math.max(...patterns.map(confidence)) < minConfidence) return {};
  const totals = {};
  for (const pattern of patterns) {
    const k = pattern.replace(/[^CV]/g, "").length;
    const trust =
      k === 0 ? 1 : ((0.1 + slope * confidence(pattern)) * alpha ** (k - 1)) / choose(n - exact + 1, k);
    for (const [, next] of following(pattern))
      totals[next] = (totals[next] ?? 0) + trust / Math.sqrt(following(pattern).length);
  }
  return Object.fromEntries(
    Object.entries(totals).map(([next, total]) => [next, total / sum(Object.values(totals))]),
  );
}

const tunings = fc
  .record({
    n: fc.integer({ min: 1, max: 5 }),
    exact: fc.integer({ min: 1, max: 3 }),
    alpha: fc.constantFrom(0.8, 2),
    slope: fc.constantFrom(0, 3),
    minConfidence: fc.constantFrom(0, 0.4321),
  })
  .filter(({ n, exact }) => exact <= n)
  .map((tuning) => ({
    ...tuning,
    factor: [0, 1].map((level) => ({ level, factor: 0.1 + tuning.slope * level })),
  }));

const roughly = (choices) =>
  Object.fromEntries(Object.entries(choices).map(([next, chance]) => [next, expect.closeTo(chance, 6)]));

test("the graph gives the chances of the note's formulas, with a word left out and put back", () => {
  fc.assert(
    fc.property(wordLists, tunings, (words, tuning) => {
      const letters = [...new Set(words.join(""))];
      const model = open(AbstractModel, HEADERS + words.join("\n"), tuning);
      const prefixes = [...prefixesOf(words[0]), ...prefixesOf([...words[1]].reverse().join(""))];
      const expected = (known, some) =>
        some.map((prefix) => roughly(slowChoices(known, letters, tuning, prefix)));
      expect(prefixes.slice(0, 2).map(model.after)).toEqual(expected(words, prefixes.slice(0, 2)));
      expect(model.without(words[0], () => prefixes.map(model.after))).toEqual(
        expected(words.slice(1), prefixes),
      );
      expect(prefixes.map(model.after)).toEqual(expected(words, prefixes));
    }),
    { seed: 7, numRuns: 150 },
  );
});

test("a pattern that many consonants fill is trusted, and one that few fill is pruned", () => {
  const settings = { n: 3, minConfidence: 0.7 };
  const headers = "Vowels: a, i\nConsonants: k, t, s, m\n";
  // Three of four consonants, evenly: 3/4 × log2(1 + 4/3) = 0.92. One of four: log2(5) / 4 = 0.58.
  expect(open(AbstractModel, `${headers}kai\ntai\nsai\nmi`, settings).after("ma")).toEqual({ i: 1 });
  expect(open(AbstractModel, `${headers}kai\nti\nsi\nmi`, settings).after("ma")).toEqual({});
});

test("a frequent vowel stands in only for other frequent vowels", () => {
  const text = "Vowels: a, i, u\nConsonants: k, t\naka\nakaka\nititi\nutu";
  expect(Object.keys(open(AbstractModel, text, { n: 3 }).after("at"))).toEqual(["i", "u"]);
  expect(open(AbstractModel, text, { n: 3, frequentVowels: 0.7 }).after("at")).toEqual({ i: 1 });
});
