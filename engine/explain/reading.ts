/** One way to read a string as made of parts. */
export interface Reading {
  /** As shown to users: "oil", "waffl(e)", "-ed". */
  parts: string[];
  /** The real words that it names. */
  sources: string[];
  /** How readily a reader would see it. Below 0, it is a coincidence. */
  strength: number;
}

/**
 * What a word adds to a reading's strength, given how many of its letters show. Short strings turn up inside
 * others by chance, so each further letter counts for much.
 */
export const evidence = (lettersShown: number, familiarity: number): number =>
  3 * (lettersShown - 4) + Math.min(familiarity, 22) / 2 - 4;
