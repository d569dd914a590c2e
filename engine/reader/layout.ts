// Works out from a file's opening whether it is a list, and if so where its words and counts are.
import { decimalMarkOf, isCount, readCount, type DecimalMark } from "./numbers.js";
import { sampleRows, SEPARATORS, WHOLE_LINE, type Row, type Separator } from "./rows.js";
import { isOneWord, sourceSpelling } from "./spelling.js";

export interface Layout {
  separator: Separator;
  /** Titles and headings stand above this line. */
  firstLine: number;
  wordColumn: number;
  counts?: { column: number; mark: DecimalMark };
  /** What had to be assumed. */
  doubts: string[];
}

const WORD_HEADING =
  /^(?:(?:head)?words?|word ?(?:list|form)|terms?|tokens?|lemmas?|entry|spelling|attempts?|mots?|wort|wörter|palabras?|parol[ae]|palavras?|woord|слов[оа])$/;
const COUNT_HEADING =
  /count(?!r)|fr[eé][qck]|occurr|weight|total|times|uses|attempts|anzahl|häufig|nombre|частот|^n$/;
const NOT_A_COUNT_HEADING = /rank|rang|index|year|date|length|page|^(?:id|no\.?|nr\.?|#)$|[ _]id$/;

/** Titles and the heading are looked for among this many rows. */
const MOST_ABOVE = 5;
const MOST_COLUMNS = 50;
/** The share of rows that must have a word in the same column. A glossary has phrases too. */
const LEAST_WORDS = 0.6;

const cellsOf = (rows: Row[], column: number): string[] => rows.map(({ cells }) => cells.at(column) ?? "");
const shareOf = (cells: string[], test: (cell: string) => boolean): number =>
  cells.filter(test).length / Math.max(1, cells.length);
const isWordCell = (cell: string): boolean => isOneWord(sourceSpelling(cell));
const isWordHeading = (name: string): boolean => WORD_HEADING.test(name);
const isNumeric = (cells: string[]): boolean => shareOf(cells, isCount) >= 0.5;

/** A file's opening, as one separator cuts it. */
interface Table {
  heading: Row | undefined;
  /** The heading's cells, in lower case. */
  names: string[];
  /** Those below the heading. */
  rows: Row[];
  columns: string[][];
}

interface Fit {
  layout: Layout;
  merit: number;
}

/** Undefined if it looks like running text. A caller that knows it to be a list is harder to put off. */
export function layoutOf(opening: string, isList: boolean): Layout | undefined {
  const fits = SEPARATORS.flatMap(
    (separator) => fit(tableOf(sampleRows(opening, separator)), separator, isList) ?? [],
  );
  // The sort is stable, so the earlier separator wins a tie.
  return fits.sort((a, b) => b.merit - a.merit).at(0)?.layout;
}

function tableOf(all: Row[]): Table {
  const heading = headingOf(all);
  const rows = all.slice(heading ? all.indexOf(heading) + 1 : 0);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => cellsOf(rows, column));
  return { heading, names: heading?.cells.map(sourceSpelling) ?? [], rows, columns };
}

function fit(table: Table, separator: Separator, isList: boolean): Fit | undefined {
  const { heading, names, rows, columns } = table;
  const named = names.findIndex(isWordHeading);
  const wordColumn =
    named >= 0 ? named : columns.findIndex((cells) => shareOf(cells, isWordCell) >= LEAST_WORDS);
  if (wordColumn < 0) return undefined;
  const wordShare = shareOf(columns.at(wordColumn) ?? [], isWordCell);
  if (wordShare < LEAST_WORDS && !namesBoth(names)) return undefined;
  const hasOthers = columns.some((cells, column) => column !== wordColumn && cells.some(Boolean));
  if (!isList && named < 0 && hasOthers && isProse(table, wordColumn)) return undefined;

  const doubts: string[] = [];
  const counts = countsIn(table, wordColumn, doubts);
  // Rows at the top with no count are titles, or a heading in words that are not known here.
  const titles =
    counts && !heading
      ? rows.slice(0, Math.max(0, columns[counts.column].slice(0, MOST_ABOVE).findIndex(isCount)))
      : [];
  doubts.push(...(heading && !hasOthers ? [heading] : titles).map(takenForHeading));
  if (!counts && hasOthers && named < 0 && !columns.some(isNumeric)) {
    doubts.push(
      `The words were taken from column ${wordColumn + 1}, and the rest of each line was left out.`,
    );
  }
  const firstLine = rows.at(titles.length)?.line ?? Infinity;
  const countShare = counts ? shareOf(columns[counts.column], isCount) : 0;
  // A plain list is also a table of one column, but slower to read as one.
  const merit = wordShare + countShare + (separator === WHOLE_LINE ? 1e-9 : 0);
  return { layout: { separator, firstLine, wordColumn, counts, doubts }, merit };
}

/** The column headed as counts, or else the first of numbers after the words. Adds what it assumed to `doubts`. */
function countsIn({ names, columns }: Table, wordColumn: number, doubts: string[]): Layout["counts"] {
  const nameOf = (column: number): string => names.at(column) ?? "";
  const numeric = [...columns.keys()].filter(
    (column) => isNumeric(columns[column]) && !NOT_A_COUNT_HEADING.test(nameOf(column)),
  );
  const named = numeric.find((column) => COUNT_HEADING.test(nameOf(column)));
  const possible = numeric.filter((column) => !isRowNumbers(columns[column], column));
  const column = named ?? possible.find((other) => other > wordColumn) ?? possible.at(-1);
  if (column === undefined) return undefined;

  const { mark, doubtful } = decimalMarkOf(columns[column]);
  if (doubtful) doubts.push(`"${doubtful}" was read as ${readCount(doubtful, mark)}, not as a decimal.`);
  if (named === undefined && possible.length > 1) {
    doubts.push(
      `Column ${column + 1} was taken for the counts. If that is wrong, head the right one "count".`,
    );
  }
  return { column, mark };
}

/** A row near the top that names its columns. In a plain list, only the first word can be a heading. */
function headingOf(rows: Row[]): Row | undefined {
  const filled = ({ cells }: Row): string[] => cells.filter(Boolean).map(sourceSpelling);
  return rows.slice(0, MOST_ABOVE).find((row, index) => {
    const names = filled(row);
    const next = rows.at(index + 1);
    const isTitle = (above: Row): boolean =>
      filled(above).length < names.length || !filled(above).some(isOneWord);
    const namesCounts = names.length > 1 && names.some((name) => COUNT_HEADING.test(name));
    const isNamed = next
      ? names.some(isWordHeading) || (namesCounts && next.cells.some(isCount))
      : namesBoth(names);
    return isNamed && !names.some(isCount) && rows.slice(0, index).every(isTitle);
  });
}

const namesBoth = (names: string[]): boolean =>
  names.some(isWordHeading) &&
  names.some((name) => !isWordHeading(name) && !name.includes(" ") && COUNT_HEADING.test(name));

/** A first column of 1, 2, 3 and so on. */
function isRowNumbers(cells: string[], column: number): boolean {
  const numbers = cells.filter(isCount).map(Number);
  return (
    column === 0 && numbers.length > 2 && numbers.every((number, index) => number === numbers[0] + index)
  );
}

/** Text that a separator cuts into columns only by chance. */
function isProse({ rows, columns }: Table, wordColumn: number): boolean {
  const words = columns[wordColumn];
  const sentences = rows.filter(({ cells }) => cells.some((cell) => /\p{L} \p{L}/u.test(cell)));
  // The names that begin a chat's lines come again and again.
  if (new Set(words).size < 0.7 * words.length && sentences.length > rows.length / 2) return true;
  if (columns.some(isNumeric)) return false;

  const { length } = rows[rows.length >> 1].cells;
  const steady = rows.filter(({ cells }) => cells.length === length);
  const cells = columns.flat().filter(Boolean);
  const isRunOn = length > 2 && cells.every(isWordCell) && new Set(cells).size > 0.9 * cells.length;
  const leads = words.filter(isWordCell);
  return (
    wordColumn > 0 || isRunOn || leads.length < 3 || Math.min(steady.length, leads.length) < 0.7 * rows.length
  );
}

const takenForHeading = (row: Row): string => `${quoted(row)} was taken for a heading.`;

/** `Line 3, "ice cream",` */
export function quoted({ line, cells }: Row): string {
  const text = Array.from(cells.filter(Boolean).join(" "));
  return `Line ${line}, ${JSON.stringify(text.slice(0, 40).join("") + (text.length > 40 ? "…" : ""))},`;
}
