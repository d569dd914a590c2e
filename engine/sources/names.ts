// Apart from the engine, so that front ends can list the sources without loading it.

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

/** The languages whose words are bundled. */
export const LANGUAGES = ["english", "italian", "french", "spanish"] as const;
export type Language = (typeof LANGUAGES)[number];
