import fc from "fast-check";
import { expect, it } from "vitest";
import { plainText, unpainted } from "../../../playground/text/plain.js";
import { formatTime } from "../../../playground/text/time.js";

const ID = "100000000000000001";
const read = (source) => plainText(source, { [ID]: "tea" }, unpainted);

it.each([
  ["**a** __b__ *c* ~~d~~ ||e|| `*f*`", "a b c d e *f*"],
  ["# Title\n-# small\ntext # not a title", "Title\nsmall\ntext # not a title"],
  ["> one\n> two\n-# after", "│ one\n│ two\nafter"],
  ["3. a\n3. b\n  - c\nend", "3. a\n4. b\n  • c\nend"],
  ["before```\n*code*\n```\nafter", "before\n*code*\nafter"],
  [`<@${ID}> <@&${ID}> <#${ID}> <@${"2".repeat(18)}>`, "@tea @tea #tea @unknown-user"],
  [`</order tea:${ID}> [menu](https://a.test)`, "/order tea menu (https://a.test)"],
])("reads %j", (source, text) => {
  expect(read(source)).toBe(text);
});

const PIECES = [
  ..."*_~|`\\#->[]()<@:. \na1🍰",
  "```",
  "-# ",
  "<t:1:R>",
  `<@${ID}>`,
  "https://a.test",
  "¯\\_(ツ)_/¯",
];
const marks = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 20 });

it("reads any mixture of marks", () => {
  fc.assert(fc.property(marks, (source) => void expect(read(source)).not.toMatch(/undefined|\[object/)));
});

it("gives back text whose every mark is escaped", () => {
  const escaped = (text) => text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
  fc.assert(
    fc.property(marks, (source) => {
      const text = source.replace(/ +$/gm, "");
      expect(read(escaped(text))).toBe(text.trimEnd());
    }),
  );
});

it.each([
  [45, "in 45 seconds"],
  [-120, "2 minutes ago"],
  [3 * 86_400, "in 3 days"],
])("words a time %i seconds away", (seconds, text) => {
  expect(formatTime(seconds * 1000, "R", 0)).toBe(text);
});
