// The Markov engine beside the paper's method, on SOWPODS.
import { toFilters } from "../engine/coin/options.js";
import { scrabbleLexicon } from "../engine/lexicon/index.js";
import { bytesOf, trainModel } from "../engine/markov/model.js";
import { mostProbablePaths, type ProbableWord } from "../engine/markov/most-probable.js";
import { scrabbleWords } from "../scripts/data/sources.js";
import { plainPaths, trainPlainly } from "./markov-baseline.js";
import { milliseconds, race, type Finding } from "./measure.js";

const N = 4;

interface Contest {
  work: string;
  baseline: string;
  target: number;
  rounds: number;
  rivals: [ours: () => unknown, theirs: () => unknown];
}

function compare({ work, baseline, target, rounds, rivals }: Contest): Finding {
  const [ours, theirs] = race(rounds, ...rivals.map((rival) => () => milliseconds(rival)));
  return {
    work,
    ours: `${Number(ours.toPrecision(3))} ms`,
    beside: `${baseline}, ${Number(theirs.toPrecision(3))} ms`,
    result: `${(theirs / ours).toFixed(1)}× faster`,
    target: `${target}×`,
    met: theirs / ours >= target,
  };
}

/** The probability of the `top`th string that is not a word. */
function lastOfTop(top: number, paths: Iterable<ProbableWord>): number {
  const lexicon = scrabbleLexicon();
  let taken = 0;
  for (const { word, probability } of paths) {
    if (!lexicon.has(word) && ++taken === top) return probability;
  }
  throw new Error(`The stream ended after ${taken} words.`);
}

export function benchMarkov(): Finding[] {
  const words = scrabbleWords();
  const model = trainModel(words, N);
  const plainChain = trainPlainly(words, N);

  function searching(top: number, rounds: number): Finding {
    const search = (): number => lastOfTop(top, mostProbablePaths(model, toFilters({ minLength: 1 })));
    // The baseline is told the best possible lower bound, which in real use it would have to guess.
    const lowerBound = search() * (1 - 1e-9);
    const merge = (): number => lastOfTop(top, plainPaths(plainChain, N, lowerBound));
    const work = `Top ${top.toLocaleString("en")} at n = ${N}`;
    return compare({ work, baseline: "merge of streams", target: 10, rounds, rivals: [search, merge] });
  }

  const megabytes = bytesOf(trainModel(words, 8)) / 1e6;
  return [
    compare({
      work: `Training n = ${N}`,
      baseline: "a Map of histories",
      target: 5,
      rounds: 9,
      rivals: [() => trainModel(words, N), () => trainPlainly(words, N)],
    }),
    searching(10, 1001),
    searching(100_000, 3),
    {
      work: "The model at n = 8",
      ours: `${megabytes.toFixed(0)} MB`,
      beside: "the paper's table, out of memory at n = 5",
      result: `${megabytes.toFixed(0)} MB`,
      target: "under 100 MB",
      met: megabytes < 100,
    },
  ];
}
