// Apart from the engine, so that front ends can list the sources without loading it.
import { InputError } from "../errors.js";

export const SOURCE_NAMES = [
  "scrabble",
  "spoken",
  "wikipedia",
  "bible",
  "italian",
  "french",
  "spanish",
] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];

export function checkSourceName(name: SourceName): void {
  if (!SOURCE_NAMES.includes(name)) {
    throw new InputError(`There is no source named "${name}". Try ${SOURCE_NAMES.join(", ")}.`);
  }
}

/** The languages whose words are bundled. */
export const LANGUAGES = ["english", "italian", "french", "spanish"] as const;
export type Language = (typeof LANGUAGES)[number];
