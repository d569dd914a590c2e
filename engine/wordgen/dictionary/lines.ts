const LINE_END = /\r\n?|[\n\u0085\u2028\u2029]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
/** Sorting a long run of combining marks takes quadratic time, and no spelling has one. */
const PILE_OF_MARKS = /\p{M}{32,}/gu;
/** A spreadsheet quotes a cell, and follows it with the separators of empty ones. */
const QUOTED_CELL = /^"([^"]*)"[,;\s]*$/;

/** Every line, blank ones too: trimmed, in lower case and decomposed. */
export function plainLines(text: string): string[] {
  const tamed = text.toWellFormed().replace(INVISIBLE, "").replace(PILE_OF_MARKS, "\ufffd");
  const lines = tamed.toLowerCase().normalize("NFD").split(LINE_END);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index].trim();
    lines[index] = line.startsWith('"') ? (QUOTED_CELL.exec(line)?.[1].trim() ?? line) : line;
  }
  return lines;
}
