import { loadTables, once } from "../data/load.js";
import { unpackText } from "../data/tables.js";
import { Vocabulary, type VocabularyTables } from "./vocabulary.js";

const tables = once(() => loadTables<VocabularyTables & { knownWords: Uint8Array }>("vocabulary"));

/** The words of both bundled lists that are spelt in a to z. */
export const englishVocabulary = once(() => new Vocabulary(tables()));

/** The words that most adults have met, most familiar first. */
export const knownWords = once((): readonly string[] => unpackText(tables().knownWords).split("\n"));
