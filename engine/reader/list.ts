// Counts the rows of a list whose layout is known.
import { InputError } from "../errors.js";
import type { OnNote } from "./decode.js";
import { quoted, type Layout } from "./layout.js";
import { readCount } from "./numbers.js";
import type { Row } from "./rows.js";
import { isOneWord, sourceSpelling } from "./spelling.js";
import { Tally } from "./tally.js";

const SUM = /^(?:total|sum)$/;

/** A row without a count counts once. Rows that hold no single word are left out, with a note. */
export async function countRows(rows: AsyncIterable<Row>, layout: Layout, onNote?: OnNote): Promise<Tally> {
  const tally = new Tally();
  let firstSkipped: Row | undefined;
  let skipped = 0;
  let kept = 0;
  let sum = 0;
  for await (const row of rows) {
    if (row.line < layout.firstLine) continue;
    const word = sourceSpelling(row.cells.at(layout.wordColumn) ?? "");
    if (!isOneWord(word)) {
      firstSkipped ??= row;
      skipped++;
      continue;
    }
    const count = countOf(row, layout);
    if (kept > 1 && count === sum && SUM.test(word)) {
      onNote?.(`${quoted(row)} was taken for the sum of the rows above it.`);
      continue;
    }
    tally.add(word, count);
    sum += count;
    kept++;
  }

  if (firstSkipped) {
    const others = skipped > 1 ? ` Nor are ${(skipped - 1).toLocaleString("en")} more.` : "";
    const problem = `${quoted(firstSkipped)} is not a single word.${others}`;
    if (skipped > kept) throw new InputError(`This begins as a list, but most of it is not one. ${problem}`);
    onNote?.(`${problem} ${skipped > 1 ? "They were" : "It was"} left out.`);
  }
  return tally;
}

function countOf(row: Row, { counts }: Layout): number {
  if (!counts) return 1;
  const count = readCount(row.cells.at(counts.column) ?? "", counts.mark);
  if (count >= 0) return count;
  const wanted = `a number from 0 to 10^15 in column ${counts.column + 1}, written like those above it`;
  throw new InputError(`${quoted(row)} has no count that can be read. It needs ${wanted}.`);
}
