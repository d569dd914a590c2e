import { expect, test } from "vitest";
import { md } from "../../messages/kit/markdown.js";
import { toPayload } from "../../messages/kit/payload.js";

test("a payload allows no mention, and clears every part that it lacks", () => {
  expect(toPayload({ text: md`Hello` }).body).toEqual({
    content: "Hello",
    embeds: [],
    components: [],
    attachments: [],
    allowed_mentions: { parse: [] },
  });
});

test("text that is too long only once escaped is cut, and attached whole", () => {
  const { body, files } = toPayload({ text: md`${"*".repeat(1001)}` });
  expect(body.content.length).toBeLessThanOrEqual(2000);
  expect(files.map(({ data }) => data.toString())).toEqual(["*".repeat(1001)]);
});

test("a card's parts fit their own limits, and 6000 characters together", () => {
  const long = md`${"x".repeat(5000)}`;
  const sections = Array(3).fill({ title: long, body: long });
  const [embed] = toPayload({ card: { title: long, body: long, sections, colour: 0 } }).body.embeds;
  const lengths = [
    embed.title,
    ...embed.fields.flatMap(({ name, value }) => [name, value]),
    embed.description,
  ];
  expect(lengths.map((text) => text.length)).toEqual([256, 256, 1024, 256, 1024, 256, 1024, 1904]);
});
