const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
/** A spreadsheet quotes a cell, and follows it with the separators of empty ones. */
const QUOTED_CELL = /^"([^"]*)"[,;\s]*$/;

/** Visits each line that has content: trimmed, in lower case and decomposed, with its number. */
export function forEachLine(text: string, visit: (line: string, number: number) => void): void {
  // Sorting a long run of combining marks takes quadratic time, and no spelling has one.
  const tamed = text
    .toWellFormed()
    .replace(INVISIBLE, "")
    .replace(/\p{M}{32,}/gu, "\ufffd");
  const plain = tamed.toLowerCase().normalize("NFD");
  const lineEnd = /\r\n?|[\n\u0085\u2028\u2029]/g;
  for (let start = 0, number = 1; start < plain.length; number++) {
    const end = lineEnd.exec(plain)?.index;
    const line = plain.slice(start, end).trim();
    if (line !== "")
      visit(line.startsWith('"') ? (QUOTED_CELL.exec(line)?.[1].trim() ?? line) : line, number);
    start = end === undefined ? plain.length : lineEnd.lastIndex;
  }
}
