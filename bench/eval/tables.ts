// Reading labelled rows, and printing figures as Markdown.
import { readFileSync } from "node:fs";

export function readRows(path: string): string[][] {
  const lines = readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
  return lines.map((line) => line.split("\t"));
}

export const printRow = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

export function printHeading(cells: string[]): void {
  printRow(cells);
  console.log(`|${"---|".repeat(cells.length)}`);
}

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
