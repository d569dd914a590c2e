// The npm package asdfjkl, which detects gibberish with letter bigrams. It is CommonJS, and has no types.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { matrix, threshold } = require("asdfjkl/lib/model.json") as { matrix: number[][]; threshold: number };
const { averageTransitionProbability } = require("asdfjkl") as {
  averageTransitionProbability: (text: string, matrix: number[][]) => number;
};

export const peerScore = (word: string): number => averageTransitionProbability(word, matrix);
export const peerAccepts = (word: string): boolean => peerScore(word) > threshold;
