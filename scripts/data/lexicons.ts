import { packTables } from "../../engine/data/tables.js";
import { compileLexicon } from "../../engine/lexicon/compile.js";
import { everydayWords, scrabbleWords } from "./sources.js";

export const packScrabble = (): Uint8Array => packTables(compileLexicon(scrabbleWords()));

export const packEveryday = (): Uint8Array => packTables(compileLexicon(everydayWords().keys()));
