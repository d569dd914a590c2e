import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { sourceFromCounts, wishlist } from "../../engine/index.js";
import { letterTable } from "../../engine/sources/letters.js";
import { lettersChart } from "../../messages/charts/letters.js";
import { wishlistChart } from "../../messages/charts/wishlist.js";

async function pixelsOf({ content }) {
  const image = await loadImage(content);
  const pen = createCanvas(image.width, image.height).getContext("2d");
  pen.drawImage(image, 0, 0);
  return (x, y, width = 1, height = 1) => pen.getImageData(x, y, width, height).data;
}

const chartOf = (counts, name = "mine") =>
  lettersChart(letterTable(sourceFromCounts(Object.entries(counts))), name);

test("the heat map is darker where a letter is likelier, and its alt text gives the figures", async () => {
  const chart = chartOf({ ab: 3, b: 1 });
  const pixels = await pixelsOf(chart);
  // Columns are start, a, b; rows are a, b, end. The figure is in the middle of a cell, so this looks near its corner.
  const red = (column, row) => pixels(124 + 349 * column + 20, 270 + 349 * row + 20)[0];
  const [never, quarter, threeQuarters, always] = [red(1, 0), red(0, 1), red(0, 0), red(1, 1)];
  expect([never === 255, quarter < never, threeQuarters < quarter, always < threeQuarters]).not.toContain(
    false,
  );
  expect(chart.description).toMatch(/in mine, for 2 letters.*a to b, 100%.*start with a \(75%\)/);
});

test.each(["жф", "कम", "語文", "한국", "აბ"])(
  "the letters of %s have glyphs of their own",
  ([first, second]) => {
    // Two missing glyphs would be the same box.
    expect(Buffer.from(chartOf({ [first]: 1 }).content).equals(chartOf({ [second]: 1 }).content)).toBe(false);
  },
);

test("a long name leaves the alt text within Discord's limit", () => {
  expect(chartOf({ ab: 1 }, "name\n".repeat(500)).description).toMatch(/^.{1,1024}$/);
});

test.each([
  [
    { rane: 1, sare: 1, cho: 1_000_000, late: 2 },
    /1,000,004 attempts.*non-words: 3\. Tried only once: 2/,
    true,
  ],
  [{ rane: 1 }, /1 attempt, 100%/, true],
  [{ late: 4 }, /4 attempts, 0%/, false],
  [{}, /Nothing has been tried yet/, false],
])("the wishlist's plot of %j is drawn and described", async (counts, description, hasNonWords) => {
  const chart = wishlistChart(wishlist(Object.entries(counts)));
  const plot = (await pixelsOf(chart))(200, 240, 920, 660);
  const hasOrange = plot.some(
    (value, index) => index % 4 === 0 && value === 0xd9 && plot[index + 1] === 0x61,
  );
  expect(hasOrange).toBe(hasNonWords);
  expect(chart.description).toMatch(description);
});
