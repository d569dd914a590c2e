// Scoring and explaining, on an even mix of real words and their shuffles.
import { explainWord } from "../engine/explain/index.js";
import { plausibility } from "../engine/plausibility/index.js";
import { seededRandom, shuffled } from "../engine/random/seeded.js";
import { scrabbleWords } from "../scripts/data/sources.js";
import { peerScore } from "./gibberish-peer.js";
import { milliseconds, race, type Finding } from "./measure.js";

const SCORED = 100_000;
const EXPLAINED = 500;

export function benchPlausibility(): Finding[] {
  const random = seededRandom("plausibility");
  const strings = shuffled(scrabbleWords(), random)
    .slice(0, SCORED)
    .map((word, index) => (index % 2 === 0 ? word : shuffled(word, random).join("")));
  const timeEach = (work: (text: string) => unknown, count: number) => (): number =>
    milliseconds(() => strings.slice(0, count).map((text) => work(text))) / count;
  const [ours, peer, explaining] = race(
    3,
    timeEach(plausibility, SCORED),
    timeEach(peerScore, SCORED),
    timeEach(explainWord, EXPLAINED),
  );
  const rate = (each: number): string => `${Math.round(1000 / each).toLocaleString("en")} a second`;
  return [
    {
      work: "Plausibility scores",
      ours: rate(ours),
      beside: `asdfjkl: ${rate(peer)}`,
      result: `${(peer / ours).toFixed(2)}× its rate`,
      target: "50,000 a second",
      met: 1000 / ours >= 50_000,
    },
    {
      work: "One explanation",
      ours: `${explaining.toFixed(2)} ms`,
      beside: `a score alone: ${(ours * 1000).toFixed(1)} µs`,
      result: `${Math.round(explaining / ours)}× as long`,
      target: "5 ms",
      met: explaining <= 5,
    },
  ];
}
