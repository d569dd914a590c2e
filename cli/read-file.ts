import { createReadStream, statSync } from "node:fs";
import { InputError } from "../engine/errors.js";
import { decodeText, splitLines } from "../engine/reader/index.js";
import type { FileWords, ReadOptions } from "../engine/reader/words.js";
import { printNote } from "./output.js";
import { ReadingProgress } from "./progress.js";

const FILE_PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You don't have permission to read this file.",
  EPERM: "You don't have permission to read this file.",
};

/** Streams a user's file as text. Notes and errors begin with its path. */
export async function* readTextFile(path: string): AsyncIterable<string> {
  try {
    yield* decodeFile(path);
  } catch (error) {
    throw problemWith(path, error);
  }
}

/** The words of a list or a text, with progress on a terminal. Notes and errors begin with its path. */
export async function readFileWords(
  path: string,
  as: ReadOptions["as"],
  withPairs: boolean,
): Promise<FileWords> {
  const { readWords } = await import("../engine/reader/words.js");
  let progress: ReadingProgress | undefined;
  try {
    progress = new ReadingProgress(statSync(path).size);
    const onNote = (note: string): void => progress?.note(`${path}: ${note}`);
    return await readWords(progress.watch(createReadStream(path)), { as, onNote }, withPairs);
  } catch (error) {
    throw problemWith(path, error);
  } finally {
    progress?.clear();
  }
}

/** The lines of standard input, blank ones too, as they arrive. */
export const readInputLines = (): AsyncIterable<string> => splitLines(decodeText(process.stdin, printNote));

async function* decodeFile(path: string): AsyncIterable<string> {
  let isEmpty = true;
  for await (const text of decodeText(createReadStream(path), (note) => printNote(`${path}: ${note}`))) {
    isEmpty = false;
    yield text;
  }
  if (isEmpty) throw new InputError("This file is empty.");
}

function problemWith(path: string, cause: unknown): InputError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new InputError(`${path}: ${FILE_PROBLEMS[code] ?? message}`, { cause });
}
