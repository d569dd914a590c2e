// Random words, each drawn with its probability under the model.
import type { Random } from "../random/seeded.js";
import { OutOfEffort } from "./effort.js";
import { Choices, type WordModel } from "./model.js";
import type { Rejection, Rules } from "./rules.js";
import { topWords, type Found, type Scored } from "./top.js";
import { MARK } from "./words.js";

export type Rejections = Partial<Record<Rejection, number>>;

/** After this many failures in a row, drawing has stalled. */
const PATIENCE = 5000;

/** Gives a function that makes one attempt at a word. */
export function drawer(model: WordModel, rules: Rules, random: Random): () => Scored | Rejection {
  const word = new Uint16Array(rules.longest);
  const choices = new Choices(rules.alphabetSize);
  return () => {
    let logProbability = 0;
    let syllables = 0;
    for (let length = 0; ; length++) {
      model.choose(word, length, choices);
      if (choices.count === 0) return "pruned";
      let index = 0;
      for (let rest = random(); index < choices.count - 1 && rest >= choices.chances[index]; index++) {
        rest -= choices.chances[index];
      }
      const symbol = choices.symbols[index];
      logProbability += Math.log(choices.chances[index]);
      if (logProbability < rules.leastLogProbability) return "improbable";
      if (symbol === MARK) {
        const spelling = rules.spell(word, length);
        return rules.objection(word, length, spelling) ?? { spelling, logProbability };
      }
      if (length === rules.longest) return "long";
      if (rules.opensSyllable(word, length, symbol) && ++syllables > rules.syllables) return "syllables";
      word[length] = symbol;
    }
  };
}

/**
 * Distinct words, in the order drawn. When nearly every draw fails, the most probable of the remaining words
 * make up the number: that search finds rare words sooner, and can tell when there are none.
 */
export function randomWords(
  model: WordModel,
  rules: Rules,
  count: number,
  random: Random,
  rejections: Rejections,
): Found {
  const draw = drawer(model, rules, random);
  const drawn = new Map<string, Scored>();
  const reserve = rules.effort.left / 2;
  try {
    for (let failures = 0; drawn.size < count && failures < PATIENCE && rules.effort.left > reserve;) {
      const attempt = draw();
      if (typeof attempt !== "string" && !drawn.has(attempt.spelling)) {
        drawn.set(attempt.spelling, attempt);
        failures = 0;
      } else {
        const reason = typeof attempt === "string" ? attempt : "repeated";
        rejections[reason] = (rejections[reason] ?? 0) + 1;
        failures++;
      }
    }
  } catch (error) {
    if (error instanceof OutOfEffort) return { words: [...drawn.values()], shortfall: "bound" };
    throw error;
  }
  const rest = drawn.size < count ? topWords(model, rules, count - drawn.size, drawn) : { words: [] };
  return { ...rest, words: [...drawn.values(), ...rest.words] };
}
