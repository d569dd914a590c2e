import { loadTables, once } from "../data/load.js";
import { lookUp, type Meaning, type MeaningTables } from "./table.js";

export type { Meaning, PartOfSpeech } from "./table.js";

const tables = once(() => loadTables<MeaningTables>("meanings"));

/** WordNet's most common sense of a word in a to z, or of its base form. */
export const meaningOf = (word: string): Meaning | undefined => lookUp(tables(), word);
