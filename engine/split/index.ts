// Puts the spaces back into text. docs/engines/split.md has the method and its accuracy.
import { loadTables, once } from "../data/load.js";
import { InputError } from "../errors.js";
import { openModel, type SplitModel, type SplitTables } from "./model.js";
import { SPLIT_SOURCES, type SplitSource } from "./sources.js";
import { splitWith, type SplitResult } from "./text.js";

export type { SplitResult, SplitSource };

export interface SplitOptions {
  /** Whose words to expect. The default is everyday English. */
  source?: SplitSource;
}

const MODELS: Record<SplitSource, () => SplitModel> = {
  english: once(() => openModel(loadTables<SplitTables>("split-english"))),
  bible: once(() => openModel(loadTables<SplitTables>("split-bible"))),
};

/** Gives the most probable spacing of a text of up to a million characters. */
export function split(text: string, { source = "english" }: SplitOptions = {}): SplitResult {
  if (!SPLIT_SOURCES.includes(source)) {
    throw new InputError(`There is no source named "${source}". Try ${SPLIT_SOURCES.join(" or ")}.`);
  }
  return splitWith(MODELS[source](), text);
}
