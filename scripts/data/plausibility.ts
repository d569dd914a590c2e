import { packTables } from "../../engine/data/tables.js";
import { trainLetterModel } from "../../engine/plausibility/letter-model.js";
import { scrabbleWords } from "./sources.js";

export const packPlausibility = (): Uint8Array =>
  packTables({ letters: trainLetterModel(scrabbleWords(), 3) });
