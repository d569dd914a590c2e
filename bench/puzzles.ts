// The square search beside the plain loop, in CPU time. Each builds its own tables from the same lists.
import { searchSquares } from "../engine/puzzles/square-search.js";
import { wordsOfLength } from "../engine/puzzles/words.js";
import { race, type Finding } from "./measure.js";
import { plainSquares } from "./square-baseline.js";

const TARGET = 10;
const TOPS = [10, 200];

export function benchPuzzles(): Finding[] {
  const [fiveLetterWords, uppers, lowers] = [5, 10, 15].map(wordsOfLength);
  const answers = new Set<string>();
  const timed = (search: () => { best: number; tied: number }) => (): number => {
    const before = process.cpuUsage();
    const { best, tied } = search();
    const { user, system } = process.cpuUsage(before);
    answers.add(`${tied} squares of ${best}`);
    return (user + system) / 1000;
  };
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
