import { loadTables, once } from "../data/load.js";
import { unpackText } from "../data/tables.js";
import type { PartOfSpeech } from "./table.js";

export interface ObscureWord {
  word: string;
  partOfSpeech: PartOfSpeech;
  definition: string;
}

/** Real words that few players will know, with short definitions that don't give them away. Alphabetical. */
export const obscureWords = once(
  (): readonly ObscureWord[] =>
    JSON.parse(unpackText(loadTables<{ words: Uint8Array }>("obscure").words)) as ObscureWord[],
);
