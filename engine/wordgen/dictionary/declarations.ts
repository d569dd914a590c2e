import { InputError } from "../../errors.js";
import { namesPhonemes, readHeader, titled, type Entry, type Keyword } from "./headers.js";
import type { Warnings } from "./warnings.js";

export interface Declarations {
  entries: Entry[];
  /** The header that classes each listed phoneme. */
  classes: Map<string, Keyword>;
}

const MOST_ENTRIES = 500;

/** Gathers the headers of all the files, since they apply wherever they stand, and blanks their lines. */
export function takeHeaders(files: string[][], warnings: Warnings): Declarations {
  const entries = new Map<string, Entry>();
  const classes = new Map<string, Keyword>();

  function declare(entry: Entry): string | undefined {
    const { keyword, before, text, after } = entry;
    if (namesPhonemes(keyword)) {
      const first = classes.get(text) ?? keyword;
      if (first !== keyword)
        return `"${text.normalize()}" is already under ${titled(first)}, and stays there.`;
      classes.set(text, keyword);
    }
    entries.set([keyword, before, text, after].join("\n"), entry);
    if (entries.size > MOST_ENTRIES)
      throw new InputError(`The headers list more than ${MOST_ENTRIES} items.`);
    return undefined;
  }

  files.forEach((lines, file) => {
    lines.forEach((line, index) => {
      const header = readHeader(line);
      if (!header) return;
      lines[index] = "";
      for (const problem of [...header.problems, ...header.entries.map(declare)]) {
        if (problem) warnings.add(file, index + 1, problem);
      }
    });
  });
  return { entries: [...entries.values()], classes };
}
