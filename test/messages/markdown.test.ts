import fc from "fast-check";
import { expect, test } from "vitest";
import { clipped, lines, md, plainText, shortened } from "../../messages/kit/markdown.js";
import { parseMarkdown } from "../../playground/text/markdown.js";

const TRICKS = [
  ...[
    "*",
    "**",
    "_",
    "__",
    "~~",
    "||",
    "`",
    "```",
    "\\",
    "\n",
    " ",
    "a",
    "1. ",
    "- ",
    "+ ",
    "# ",
    "-# ",
    "> ",
  ],
  ...[
    ">>> ",
    "[a](https://example.com)",
    "https://example.com",
    "<@1>",
    "<@&1>",
    "<#1>",
    "<t:1:R>",
    "<:a:1>",
  ],
  ...["@everyone", "@here", "</coin:1>", "discord.gg/abc", "🪙"],
];
const trickyText = fc.array(fc.constantFrom(...TRICKS), { maxLength: 12 }).map((parts) => parts.join(""));

/** What Discord's parser makes of some markdown, provided that it is all plain text. */
const asRead = ({ source }) =>
  parseMarkdown(source)
    .map((node) => ({ text: node.content, br: "\n", twemoji: node.name })[node.type] ?? `<${node.type}>`)
    .join("");

const squeezed = (text) => text.replace(/\s+/g, " ").trim();

test("whatever a user writes is read back as the same plain text", () => {
  fc.assert(
    fc.property(trickyText, (text) => {
      expect(squeezed(asRead(md`${text}`))).toBe(squeezed(text));
      expect(plainText(md`${text}`)).toBe(text);
    }),
    { numRuns: 2000 },
  );
});

test("markdown of ours keeps its meaning inside other markdown", () => {
  expect(lines(md`**${"a*b"}**`, false, undefined, "# c").source).toBe("**a\\*b**\n\\# c");
});

test("a direction override can't reorder the text after it", () => {
  expect(md`${"\u202eevil"} wins`.source).toBe("evil wins");
});

test("clipped text fits after escaping, and ends in no half escape or half character", () => {
  fc.assert(
    fc.property(trickyText, fc.integer({ min: 3, max: 30 }), (text, limit) => {
      const { source } = clipped(text, limit);
      expect(source.length).toBeLessThanOrEqual(limit);
      expect(source.isWellFormed()).toBe(true);
      expect(text.startsWith(plainText({ source }).replace(/…$/, ""))).toBe(true);
    }),
  );
});

test("a family emoji is dropped whole", () => {
  expect(shortened("ab👨‍👩‍👧cd", 6)).toBe("ab…");
});
