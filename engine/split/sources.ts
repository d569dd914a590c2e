// Apart from the engine, so that the command line can list the sources without loading it.

export const SPLIT_SOURCES = ["english", "bible"] as const;

export type SplitSource = (typeof SPLIT_SOURCES)[number];
