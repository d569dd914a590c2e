// --source, --words and --corpus, which mean the same wherever they appear.
import { Option } from "commander";
import type { OwnSource } from "../engine/sources/source.js";
import { readFileWords } from "./read-file.js";

export interface FileFlags {
  words?: string;
  corpus?: string;
}

export const sourceOption = (names: readonly string[], description: string): Option =>
  new Option("--source <name>", description).choices(names).conflicts(["words", "corpus"]);

export const wordsOption = (): Option =>
  new Option("--words <file>", "use this list instead: a word a line, with or without counts").conflicts(
    "corpus",
  );

export const corpusOption = (): Option =>
  new Option("--corpus <file>", "use the words of this running text instead");

/** The source that --words or --corpus names, if either does. Only the splitter needs word pairs. */
export async function readOwnSource(
  { words, corpus }: FileFlags,
  withPairs = false,
): Promise<OwnSource | undefined> {
  const path = words ?? corpus;
  if (path === undefined) return undefined;
  const { toSource } = await import("../engine/sources/own.js");
  return toSource(await readFileWords(path, words === undefined ? "text" : "list", withPairs));
}
