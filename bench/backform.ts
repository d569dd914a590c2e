// Hide a thousand real roots, and count how many each scoring puts in its top thousand.
import { analyse } from "../engine/backform/morphology.js";
import { PAPER_N, paperScoring } from "../engine/backform/paper.js";
import { rootsScoring } from "../engine/backform/roots.js";
import type { Scoring } from "../engine/backform/scoring.js";
import { firstPassing } from "../engine/listing.js";
import { trainModel } from "../engine/markov/model.js";
import { hideRoots } from "./hidden-roots.js";
import type { Finding } from "./measure.js";

const TOP = 1000;
const TARGET = 3;
/** The weights were chosen on the seed "tuning", so it is never reported. */
const SEEDS = ["1", "2", "3"];

function recovered(seed: string, withInflections: boolean): { roots: number; paper: number } {
  const { roots, lexicon } = hideRoots(seed, withInflections);
  const morphology = analyse(lexicon);
  const count = (scoring: Scoring): number =>
    firstPassing(scoring.ranked(), TOP, () => true).filter(({ word }) => roots.has(word)).length;
  return {
    roots: count(rootsScoring(morphology)),
    paper: count(paperScoring(morphology, trainModel(lexicon, PAPER_N))),
  };
}

export function benchBackform(): Finding[] {
  return [false, true].map((withInflections) => {
    const runs = SEEDS.map((seed) => recovered(seed, withInflections));
    const [roots, paper] = [runs.map((run) => run.roots), runs.map((run) => run.paper)];
    const ratio = roots.reduce((a, b) => a + b) / paper.reduce((a, b) => a + b);
    return {
      work: `Roots recovered of 1,000 hidden${withInflections ? " with their inflections" : ""}, by seed`,
      ours: roots.join(", "),
      beside: `the paper's scoring, ${paper.join(", ")}`,
      result: `${ratio.toFixed(1)}× as many`,
      target: `${TARGET}×`,
      met: ratio >= TARGET,
    };
  });
}
