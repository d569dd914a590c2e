// The square search beside the plain loop. Both start from the same word lists and build their own tables.
import { searchSquares } from "../engine/puzzles/square-search.js";
import { wordsOfLength } from "../engine/puzzles/words.js";
import { milliseconds, race, type Finding } from "./measure.js";
import { plainSquares } from "./square-baseline.js";

const TARGET = 10;
const TOPS = [10, 200];

export function benchPuzzles(): Finding[] {
  const [fiveLetterWords, uppers, lowers] = [5, 10, 15].map(wordsOfLength);
  const answers = new Set<string>();
  const timed = (search: () => { best: number; tied: number }) => () =>
    milliseconds(() => {
      const { best, tied } = search();
      answers.add(`${tied} squares of ${best}`);
    });
  const [plain, ...times] = race(
    5,
    timed(() => plainSquares(fiveLetterWords, uppers, lowers)),
    ...TOPS.map((top) => timed(() => searchSquares({ fiveLetterWords, uppers, lowers, top }))),
  );
  if (answers.size > 1) throw new Error(`The searches disagree: ${[...answers].join(", ")}.`);

  return times.map((ours, index) => ({
    work: `Top ${TOPS[index]} squares of ${Math.round((uppers.length * lowers.length) / 1e6)} million pairs`,
    ours: `${ours.toFixed(0)} ms`,
    beside: `a table-driven loop, ${plain.toFixed(0)} ms`,
    result: `${(plain / ours).toFixed(1)}× faster`,
    target: `${TARGET}×`,
    met: plain / ours >= TARGET,
  }));
}
