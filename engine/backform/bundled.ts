// SOWPODS's affixes and scorings, worked out on first use and kept.
import { scrabbleLexicon } from "../lexicon/index.js";
import { stage, type OnProgress } from "../listing.js";
import { scrabbleModel } from "../markov/bundled.js";
import { analyse, type Morphology } from "./morphology.js";
import { PAPER_N, paperScoring } from "./paper.js";
import { rootsScoring } from "./roots.js";
import type { Scoring } from "./scoring.js";

let morphology: Morphology | undefined;
let roots: Scoring | undefined;

export const scrabbleMorphology = (onProgress?: OnProgress): Morphology =>
  (morphology ??= analyse(scrabbleLexicon(), onProgress));

export const scrabblePaperScoring = (onProgress?: OnProgress): Scoring =>
  paperScoring(scrabbleMorphology(onProgress), scrabbleModel(PAPER_N));

export const scrabbleRootsScoring = (onProgress?: OnProgress): Scoring =>
  (roots ??= rootsScoring(scrabbleMorphology(stage(onProgress, 0, 0.5)), stage(onProgress, 0.5, 1)));
