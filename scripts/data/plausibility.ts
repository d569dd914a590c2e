import { packTables } from "../../engine/data/tables.js";
import { trainModel } from "../../engine/plausibility/model.js";
import { familiarities } from "./vocabulary.js";

export const packPlausibility = (): Uint8Array => packTables(trainModel(familiarities()));
