// Which letter follows which, as a heat map: Murphy's figures 6 and 7, laid out as he does.
import type { LetterTable } from "../../engine/sources/letters.js";
import { counted } from "../kit/wording.js";
import {
  drawPng,
  MARGIN,
  percent,
  SOFT_INK,
  WIDTH,
  write,
  writeHeading,
  type Chart,
  type Pen,
} from "./canvas.js";

const GRID = { left: 124, top: 270, side: WIDTH - 124 - MARGIN };
const HEIGHT = GRID.top + GRID.side + 200;
const START = "▸";
const END = "■";
const LONGEST_NAME = 40;
/** A cell this wide has room for its figure. */
const ROOMY = 90;

/** Red, green and blue, from the least likely to certain. Each is darker than the last. */
const SHADES = [
  [241, 246, 252],
  [140, 187, 226],
  [47, 117, 189],
  [22, 59, 130],
  [8, 16, 52],
];
const KEY_CHANCES = [0, 0.01, 0.05, 0.1, 0.25, 0.5, 1];

/** `sourceName` goes in the title as it is. */
export function lettersChart(table: LetterTable, sourceName: string): Chart {
  const letters = Array.from(sourceName.replace(/[\s\p{Cc}]+/gu, " "));
  const name = letters.slice(0, LONGEST_NAME).join("") + (letters.length > LONGEST_NAME ? "…" : "");
  const pairs = strongestPairs(table);
  const content = drawPng(HEIGHT, (pen) => {
    const strongest = pairs.map(({ from, to, chance }) => `${from}\u200e→${to}\u200e ${percent(chance)}`);
    writeHeading(
      pen,
      `Letter to letter: ${name}`,
      pairs.length > 0 ? `Strongest: ${strongest.join(",  ")}` : "",
    );
    drawGrid(pen, table);
    drawKey(pen, table);
  });
  return { name: "letters.png", content, description: describe(table, name, pairs) };
}

/** A column for each letter and, first, the start of a word; a row for each letter and, last, the end. */
function drawGrid(pen: Pen, { letters, starts, follows, ends }: LetterTable): void {
  const columns = [[...starts, 0], ...follows.map((chances, letter) => [...chances, ends[letter]])];
  const cell = GRID.side / columns.length;
  const across = (column: number): number => Math.round(GRID.left + column * cell);
  const down = (row: number): number => Math.round(GRID.top + row * cell);

  pen.fillStyle = "#dfe3ea";
  pen.fillRect(GRID.left - 1, GRID.top - 1, GRID.side + 1, GRID.side + 1);
  columns.forEach((chances, column) => {
    chances.forEach((chance, row) => {
      pen.fillStyle = shadeOf(chance);
      pen.fillRect(
        across(column),
        down(row),
        across(column + 1) - across(column) - 1,
        down(row + 1) - down(row) - 1,
      );
      if (cell < ROOMY || chance < 0.005) return;
      const lettering = { size: Math.min(44, 0.29 * cell), ...(chance > 0.2 && { colour: "white" }) };
      write(pen, percent(chance), across(column + 0.5), down(row + 0.5), lettering);
    });
  });

  const size = Math.min(44, cell * 0.95);
  [START, ...letters].forEach((letter, column) =>
    write(pen, shown(letter), across(column + 0.5), GRID.top - 32, { size }),
  );
  [...letters, END].forEach((letter, row) =>
    write(pen, shown(letter), GRID.left - 28, down(row + 0.5), { size }),
  );
  const axis = { size: 36, colour: SOFT_INK };
  write(pen, "After this letter…", GRID.left + GRID.side / 2, GRID.top - 88, axis);
  write(pen, "…comes this one", 44, GRID.top + GRID.side / 2, { ...axis, upright: true });
}

function drawKey(pen: Pen, { omitted }: LetterTable): void {
  const top = GRID.top + GRID.side + 28;
  const width = GRID.side / KEY_CHANCES.length;
  KEY_CHANCES.forEach((chance, index) => {
    const left = GRID.left + index * width;
    pen.fillStyle = shadeOf(chance);
    pen.fillRect(left, top, width, 64);
    const lettering = { size: 34, ...(chance > 0.2 && { colour: "white" }) };
    write(pen, chance === 0 ? "never" : percent(chance), left + width / 2, top + 32, lettering);
  });
  pen.strokeStyle = "#c3c9d4";
  pen.strokeRect(GRID.left, top, GRID.side, 64);
  const notes = [`${START} word starts`, `${END} word ends`];
  if (omitted > 0) notes.push(`${counted(omitted, "rarer letter")} left out`);
  write(pen, notes.join("    "), GRID.left + GRID.side / 2, top + 116, { size: 34, colour: SOFT_INK });
}

/** By the square root, or all but a few cells would be too pale to tell apart. */
function shadeOf(chance: number): string {
  if (chance === 0) return "white";
  const place = Math.sqrt(chance) * (SHADES.length - 1);
  const lower = Math.min(Math.floor(place), SHADES.length - 2);
  const mixed = SHADES[lower].map(
    (part, index) => part + (SHADES[lower + 1][index] - part) * (place - lower),
  );
  return `rgb(${mixed.map(Math.round).join(",")})`;
}

/** A mark needs something to sit on, and a joiner has no shape at all. */
const shown = (letter: string): string => (/[\p{M}\p{Cf}]/u.test(letter) ? `◌${letter}` : letter);

interface Pair {
  from: string;
  to: string;
  chance: number;
}

function strongestPairs({ letters, follows }: LetterTable): Pair[] {
  return follows
    .flatMap((chances, from) =>
      chances.map((chance, to) => ({ from: shown(letters[from]), to: shown(letters[to]), chance })),
    )
    .filter(({ chance }) => chance > 0)
    .sort((a, b) => b.chance - a.chance)
    .slice(0, 3);
}

function describe({ letters, starts, ends, omitted }: LetterTable, name: string, pairs: Pair[]): string {
  const likeliest = (chances: number[]): string => {
    const most = Math.max(...chances);
    return `${shown(letters[chances.indexOf(most)])} (${percent(most)})`;
  };
  const strongest = pairs.map(({ from, to, chance }) => `${from} to ${to}, ${percent(chance)}`);
  return [
    `Heat map of which letter follows which in ${name}, for ${counted(letters.length, "letter")}.`,
    omitted > 0 && `It leaves out ${counted(omitted, "rarer letter")}.`,
    "Columns are a letter and rows are the next; darker is likelier.",
    pairs.length > 0 && `Strongest: ${strongest.join("; ")}.`,
    `Words most often start with ${likeliest(starts)}.`,
    `The letter likeliest to end its word is ${likeliest(ends)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
