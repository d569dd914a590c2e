// The most probable words, exactly. Each pass walks every prefix whose probability reaches a floor, and the floor
// sinks until enough words lie above it. That repeats some work, but unlike a best-first search it keeps no frontier.
import { OutOfEffort } from "./effort.js";
import { Choices, type WordModel } from "./model.js";
import type { Rules } from "./rules.js";
import { MARK } from "./words.js";

export interface Scored {
  /** Decomposed. */
  spelling: string;
  logProbability: number;
}

export interface Found {
  words: Scored[];
  /** Why there are fewer than were asked for: the model has no more, or the work ran past its limit. */
  shortfall?: "exhausted" | "bound";
}

/** A prefix on the current path. */
interface Frame {
  choices: Choices;
  tried: number;
  logProbability: number;
  syllables: number;
}

export const byProbability = (one: Scored, other: Scored): number =>
  other.logProbability - one.logProbability || (one.spelling < other.spelling ? -1 : 1);

/** The `count` most probable words that obey the rules and are not `taken`, in order. */
export function topWords(
  model: WordModel,
  rules: Rules,
  count: number,
  taken?: ReadonlyMap<string, unknown>,
): Found {
  let words: Scored[] = [];
  try {
    for (let floor = Math.max(-Math.log(count), rules.leastLogProbability); ;) {
      const pass = wordsAbove(floor, model, rules, count, taken);
      words = pass.words;
      if (words.length === count) return { words };
      if (pass.nextBest === -Infinity || floor === rules.leastLogProbability)
        return { words, shortfall: "exhausted" };
      // The number of words grows about as fast as the floor sinks.
      const drop = Math.log(Math.min(8, (1.5 * count) / (words.length + 1)));
      floor = Math.max(Math.min(floor - drop, pass.nextBest - 0.1), rules.leastLogProbability);
    }
  } catch (error) {
    if (error instanceof OutOfEffort) return { words, shortfall: "bound" };
    throw error;
  }
}

function wordsAbove(
  floor: number,
  model: WordModel,
  rules: Rules,
  count: number,
  taken?: ReadonlyMap<string, unknown>,
): { words: Scored[]; nextBest: number } {
  const words: Scored[] = [];
  const word = new Uint16Array(rules.longest);
  const path: Frame[] = [];
  let nextBest = -Infinity;

  function enter(length: number, logProbability: number, syllables: number): void {
    if (length === path.length) {
      // Charged heavily, because this is what bounds the memory.
      rules.effort.spend(200 * rules.alphabetSize);
      path.push({ choices: new Choices(rules.alphabetSize), tried: 0, logProbability, syllables });
    }
    const frame = path[length];
    frame.tried = 0;
    frame.logProbability = logProbability;
    frame.syllables = syllables;
    model.choose(word, length, frame.choices);
    rules.effort.spend(3 * frame.choices.count);
  }

  function finish(length: number, logProbability: number): void {
    const spelling = rules.spell(word, length);
    if (rules.objection(word, length, spelling) || taken?.has(spelling)) return;
    if (words.push({ spelling, logProbability }) < 2 * count) return;
    words.sort(byProbability).length = count;
    floor = words[count - 1].logProbability;
  }

  enter(0, 0, 0);
  for (let length = 0; length >= 0;) {
    const frame = path[length];
    if (frame.tried === frame.choices.count) {
      length--;
      continue;
    }
    const symbol = frame.choices.symbols[frame.tried];
    const logProbability = frame.logProbability + Math.log(frame.choices.chances[frame.tried++]);
    const syllables = frame.syllables + Number(rules.opensSyllable(word, length, symbol));
    if (syllables > rules.syllables || (symbol !== MARK && length === rules.longest)) continue;
    if (logProbability < floor) nextBest = Math.max(nextBest, logProbability);
    else if (symbol === MARK) finish(length, logProbability);
    else {
      word[length++] = symbol;
      enter(length, logProbability, syllables);
    }
  }
  return { words: words.sort(byProbability).slice(0, count), nextBest };
}
