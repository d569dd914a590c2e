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
/** The share of rows that must have a word in the same column. A glossary has phrases too. */
const LEAST_WORDS = 0.6;

const cellsOf = (rows: Row[], column: number): string[] => rows.map(({ cells }) => cells.at(column) ?? "");
const shareOf = (cells: string[], test: (cell: string) => boolean): number =>
  cells.filter(test).length / Math.max(1, cells.length);
const isWordCell = (cell: string): boolean => isOneWord(sourceSpelling(cell));
const isWordHeading = (cell: string): boolean => WORD_HEADING.test(sourceSpelling(cell));

/** Undefined if it looks like running text. A caller that knows it to be a list is harder to put off. */
export function layoutOf(opening: string, isList: boolean): Layout | undefined {
  const fits = SEPARATORS.flatMap(
    (separator) => fit(sampleRows(opening, separator), separator, isList) ?? [],
  );
  // The sort is stable, so the earlier separator wins a tie.
  return fits.sort((a, b) => b.merit - a.merit).at(0)?.layout;
}

function fit(
  all: Row[],
  separator: Separator,
  isList: boolean,
): { layout: Layout; merit: number } | undefined {
  const heading = headingOf(all);
  const below = all.slice(heading ? all.indexOf(heading) + 1 : 0);
  const width = below.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: Math.min(width, 50) }, (_, column) => cellsOf(below, column));
  const names = heading?.cells.map(sourceSpelling) ?? [];

  const named = names.findIndex(isWordHeading);
  const wordColumn =
    named >= 0 ? named : columns.findIndex((cells) => shareOf(cells, isWordCell) >= LEAST_WORDS);
  const words = columns.at(wordColumn) ?? [];
  const wordShare = shareOf(words, isWordCell);
  if (wordColumn < 0 || wordShare < LEAST_WORDS) return undefined;

  const numeric = [...columns.keys()].filter((column) => shareOf(columns[column], isCount) >= 0.5);
  const possible = numeric.filter(
    (column) => !NOT_A_COUNT_HEADING.test(names.at(column) ?? "") && !isRowNumbers(columns[column], column),
  );
  const namedCount = numeric.find(
    (column) => COUNT_HEADING.test(names.at(column) ?? "") && !/rank/.test(names[column]),
  );
  const countColumn = namedCount ?? possible.find((column) => column > wordColumn) ?? possible.at(-1);
  const hasOthers = columns.some((cells, column) => column !== wordColumn && cells.some(Boolean));
  if (!isList && named < 0 && hasOthers && isProse(below, words, wordColumn, numeric.length > 0))
    return undefined;

  const doubts: string[] = [];
  const layout: Layout = { separator, firstLine: below[0].line, wordColumn, doubts };
  if (heading && named >= 0 && !hasOthers) doubts.push(takenForHeading(heading));
  if (countColumn !== undefined) {
    const { mark, doubtful } = decimalMarkOf(columns[countColumn]);
    layout.counts = { column: countColumn, mark };
    if (doubtful) doubts.push(`"${doubtful}" was read as ${readCount(doubtful, mark)}, not as a decimal.`);
    if (namedCount === undefined && possible.length > 1) {
      doubts.push(
        `Column ${countColumn + 1} was taken for the counts. If that is wrong, head the right one "count".`,
      );
    }
    const first = columns[countColumn].slice(0, MOST_ABOVE).findIndex(isCount);
    if (!heading && first > 0) {
      layout.firstLine = below[first].line;
      doubts.push(...below.slice(0, first).map(takenForHeading));
    }
  } else if (hasOthers && named < 0) {
    doubts.push(
      `The words were taken from column ${wordColumn + 1}, and the rest of each line was left out.`,
    );
  }
  const countShare = countColumn === undefined ? 0 : shareOf(columns[countColumn], isCount);
  // A plain list is also a table of one column, but slower to read as one.
  const merit = wordShare + countShare + (separator === WHOLE_LINE ? 1e-9 : 0);
  return { layout, merit };
}

/** A row near the top that names its columns. In a plain list, only the first word can be a heading. */
function headingOf(rows: Row[]): Row | undefined {
  const top = rows.slice(0, Math.min(MOST_ABOVE, rows.length - 1));
  const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
  return top.find((row, index) => {
    const cells = filled(row);
    const isTitle = (above: Row): boolean =>
      filled(above).length < cells.length || !filled(above).some(isWordCell);
    const namesCounts = cells.length > 1 && cells.some((cell) => COUNT_HEADING.test(sourceSpelling(cell)));
    const hasNumbersBelow = rows[index + 1].cells.some(isCount);
    return (
      (cells.some(isWordHeading) || (namesCounts && hasNumbersBelow)) &&
      !cells.some(isCount) &&
      top.slice(0, index).every(isTitle)
    );
  });
}

/** A first column of 1, 2, 3 and so on. */
function isRowNumbers(cells: string[], column: number): boolean {
  const numbers = cells.filter(isCount).map(Number);
  return (
    column === 0 && numbers.length > 2 && numbers.every((number, index) => number === numbers[0] + index)
  );
}

/** Sentences with commas have no steady columns, and the names that begin a chat's lines come again and again. */
function isProse(rows: Row[], words: string[], wordColumn: number, hasNumbers: boolean): boolean {
  const isChat =
    new Set(words).size < 0.7 * words.length &&
    rows.filter(({ cells }) => cells.some((cell) => /\p{L} \p{L}/u.test(cell))).length > rows.length / 2;
  if (isChat || hasNumbers) return isChat;
  const { length } = rows[rows.length >> 1].cells;
  const steady = rows.filter(({ cells }) => cells.length === length).length;
  return wordColumn > 0 || rows.length < 3 || steady < 0.7 * rows.length;
}

const takenForHeading = (row: Row): string => `${quoted(row)} was taken for a heading.`;

/** `Line 3, "ice cream",` */
export function quoted({ line, cells }: Row): string {
  const text = Array.from(cells.filter(Boolean).join(" "));
  return `Line ${line}, ${JSON.stringify(text.slice(0, 40).join("") + (text.length > 40 ? "…" : ""))},`;
}
