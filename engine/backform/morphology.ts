import type { Lexicon } from "../lexicon/index.js";
import { stage, type OnProgress } from "../listing.js";
import { Side } from "./side.js";

/** A lexicon in the letters a to z, and its affixes. */
export interface Morphology {
  lexicon: Lexicon;
  front: Side;
  back: Side;
}

export function analyse(lexicon: Lexicon, onProgress?: OnProgress): Morphology {
  const words = [...lexicon];
  return {
    lexicon,
    front: new Side(true, words, lexicon, stage(onProgress, 0.2, 0.6)),
    back: new Side(false, words, lexicon, stage(onProgress, 0.6, 1)),
  };
}
