import type { Command } from "commander";
import { DEFAULT_TOP } from "../../engine/listing.js";
import {
  checkCircleOptions,
  checkSquareOptions,
  CIRCLE_LENGTHS,
  type CircleOptions,
  type SquareOptions,
} from "../../engine/puzzles/options.js";
import type { Square } from "../../engine/puzzles/square.js";
import { checkUsage, count } from "../flags.js";
import { printLine, printNote } from "../output.js";

export function addPuzzleCommand(program: Command): void {
  const puzzle = program.command("puzzle").description("solve Michael Keith's word puzzles");
  puzzle
    .command("circle")
    .description("find the words around a word that is written in a circle")
    .option("--word <word>", "the word to write in a circle")
    .option(
      "--length <letters>",
      `find the best words of ${CIRCLE_LENGTHS.least} to ${CIRCLE_LENGTHS.most} letters`,
      count,
    )
    .option("--top <count>", "how many words, with --length", count, DEFAULT_TOP)
    .option("--json", "print a JSON object for each circle")
    .action(printCircles);
  puzzle
    .command("square")
    .description("find the 10- and 15-letter words whose 5×5 square holds the most words")
    .option("--word <word>", "find the best partners of this word of 10 or 15 letters")
    .option("--top <count>", "how many squares", count, DEFAULT_TOP)
    .option("--json", "print a JSON object for each square")
    .action(printSquares);
}

async function printCircles(
  { json, ...options }: CircleOptions & { json?: boolean },
  command: Command,
): Promise<void> {
  checkUsage(command, () => checkCircleOptions(options));
  const { circlePuzzle } = await import("../../engine/puzzles/circle.js");
  for (const circle of circlePuzzle(options)) {
    await printLine(
      json ? JSON.stringify(circle) : `${circle.word}\t${circle.count}\t${circle.words.join(" ")}`,
    );
  }
}

async function printSquares(
  { json, ...options }: SquareOptions & { json?: boolean },
  command: Command,
): Promise<void> {
  checkUsage(command, () => checkSquareOptions(options));
  const { squarePuzzle } = await import("../../engine/puzzles/square.js");
  const { squares, best, tied } = squarePuzzle(options);
  // A grid is for a person. A pipe gets one result a line, as from every other command.
  const describe = process.stdout.isTTY ? asGrid : asLine;
  for (const square of squares) await printLine(json ? JSON.stringify(square) : describe(square));
  if (!json)
    printNote(`Most words in a square: ${best}. Squares with that many: ${tied.toLocaleString("en")}.`);
}

const asLine = ({ pair, rows, count, words }: Square): string =>
  [pair.join(" "), count, rows.join("/"), words.join(" ")].join("\t");

export function asGrid({ pair, rows, count, words }: Square): string {
  const notes = [pair.join(" + "), `${count} of 10: ${words.join(", ")}`];
  const lines = rows.map(
    (row, index) => `${Array.from(row.toUpperCase()).join(" ")}   ${notes.at(index) ?? ""}`,
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}
