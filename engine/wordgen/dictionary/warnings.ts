/** A line of the dictionary that could not be used as it stands. */
export interface DictionaryWarning {
  /** Counted from 1. In a list of words, the word's place. */
  line: number;
  message: string;
}

export interface FileWarning extends DictionaryWarning {
  /** The file's place among those that were read together, from 0. */
  file: number;
}

const MOST_KEPT = 50;

/** Keeps the first warnings, and counts them all. */
export class Warnings {
  count = 0;
  readonly #kept: FileWarning[] = [];

  add(file: number, line: number, message: string): void {
    if (this.count++ < MOST_KEPT) this.#kept.push({ file, line, message });
  }

  inOrder(): FileWarning[] {
    return this.#kept.toSorted((one, other) => one.file - other.file || one.line - other.line);
  }
}
