// The Markov engine beside the paper's method, on SOWPODS.
import { toFilters } from "../engine/coin/options.js";
import { scrabbleLexicon } from "../engine/lexicon/index.js";
import { bytesOf, trainModel } from "../engine/markov/model.js";
import { mostProbablePaths, type ProbableWord } from "../engine/markov/most-probable.js";
import { scrabbleWords } from "../scripts/data/sources.js";
import { plainPaths, trainPlainly } from "./markov-baseline.js";
import { milliseconds, race, type Finding } from "./measure.js";

const N = 4;

function compare(work: string, baseline: string, target: number, ...rivals: (() => unknown)[]): Finding {
  const timed = rivals.map((rival) => () => {
    gc?.();
    return milliseconds(rival);
  });
  const [ours, theirs] = race(5, ...timed);
  return {
    work,
    ours: `${ours.toPrecision(3)} ms`,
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

  const searches = [100_000, 10].map((top) => {
    const search = (): number => lastOfTop(top, mostProbablePaths(model, toFilters({ minLength: 1 })));
    // The baseline is told the best possible lower bound, which in real use it would have to guess.
    const lowerBound = search() * (1 - 1e-9);
    const merge = (): number => lastOfTop(top, plainPaths(plainChain, N, lowerBound));
    return compare(`Top ${top.toLocaleString("en")} at n = ${N}`, "merge of streams", 10, search, merge);
  });
  const megabytes = bytesOf(trainModel(words, 8)) / 1e6;

  return [
    compare(
      `Training n = ${N}`,
      "a Map of histories",
      5,
      () => trainModel(words, N),
      () => trainPlainly(words, N),
    ),
    ...searches,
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
