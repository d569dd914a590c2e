import { createReadStream } from "node:fs";
import { InputError } from "../engine/errors.js";
import { decodeText, splitLines } from "../engine/reader/index.js";
import { printNote } from "./output.js";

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
    let isEmpty = true;
    for await (const text of decodeText(createReadStream(path), (note) => printNote(`${path}: ${note}`))) {
      isEmpty = false;
      yield text;
    }
    if (isEmpty) throw new InputError("This file is empty.");
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new InputError(`${path}: ${FILE_PROBLEMS[code] ?? message}`, { cause });
  }
}

/** The lines of standard input, blank ones too, as they arrive. */
export const readInputLines = (): AsyncIterable<string> => splitLines(decodeText(process.stdin, printNote));
