// Self-evaluation, from section 6 of the note: how likely the generator is to hit a real word that it never saw.
import { seededRandom, shuffled } from "../random/seeded.js";
import { Choices, type WordModel } from "./model.js";
import type { Rules } from "./rules.js";
import { drawer } from "./sample.js";
import { symbolAt, type Words } from "./words.js";

export interface Precision {
  /** The share of the dictionary, hardest words first. */
  quantile: number;
  /** Their mean chance of being the next word that is kept. */
  probability: number;
}

const QUANTILES = [0.05, 0.1, 0.25, 0.5, 1];
const MOST_WORDS = 5000;
const DRAWS = 5000;

/** The seeds are fixed, so that the figures depend on the dictionary and the model's settings alone. */
export function leaveOneOut(model: WordModel, rules: Rules, words: Words): Precision[] {
  const random = seededRandom("precision");
  const sample = shuffled(Array(words.count).keys(), random).slice(0, MOST_WORDS);
  const chances = sample
    .map((index) => model.without(words.at(index), () => chanceOf(words.at(index), model, rules)))
    .sort((one, other) => one - other);

  const draw = drawer(model, rules, random);
  let kept = 0;
  for (let draws = 0; draws < DRAWS; draws++) if (typeof draw() !== "string") kept++;
  const keptShare = Math.max(kept, 1) / DRAWS;

  return QUANTILES.map((quantile) => {
    const hardest = chances.slice(0, Math.ceil(quantile * chances.length));
    // Without a word, the generator would keep it when it drew it.
    const sum = hardest.reduce((total, chance) => total + chance / Math.min(1, keptShare + chance), 0);
    return { quantile, probability: sum / hardest.length };
  });
}

/** The probability that one attempt spells the word, or 0 if the rules would refuse it. */
function chanceOf(word: Uint16Array, model: WordModel, rules: Rules): number {
  const choices = new Choices(rules.alphabetSize);
  let chance = 1;
  let syllables = 0;
  for (let place = 0; place <= word.length && chance > 0; place++) {
    const symbol = symbolAt(word, place);
    if (rules.opensSyllable(word, place, symbol)) syllables++;
    model.choose(word, place, choices);
    chance *= choices.chanceOf(symbol);
  }
  return syllables > rules.syllables || Math.log(chance) < rules.leastLogProbability ? 0 : chance;
}
