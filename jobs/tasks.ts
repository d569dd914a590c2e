// The engine calls that can take long. A job on the heavy lane runs them in a thread, and any other directly.
import { affixes } from "../engine/backform/affixes.js";
import { backform } from "../engine/backform/index.js";
import { coin } from "../engine/coin/index.js";
import { circlePuzzle } from "../engine/puzzles/circle.js";
import { squarePuzzle } from "../engine/puzzles/square.js";

type OnProgress = (share: number) => void;

/** For an engine that can report its progress, and leave offensive words out. */
const politely =
  <Options, Result>(engine: (options: Options) => Result) =>
  (options: Options, onProgress?: OnProgress): Result =>
    engine({ ...options, hideOffensive: true, onProgress });

export const TASKS = {
  coin,
  affixes: politely(affixes),
  backform: politely(backform),
  circles: politely(circlePuzzle),
  squares: politely(squarePuzzle),
};

export type Tasks = typeof TASKS;
