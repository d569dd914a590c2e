import { loadTables, once } from "../data/load.js";
import { letterCosts, type LetterModel } from "./letter-model.js";

export interface Plausibility {
  /** From 0 to 1, judged from the spelling, for real words too. */
  plausibility: number;
  plausible: boolean;
}

const model = once(() => loadTables<{ letters: LetterModel }>("plausibility"));

/** Could this be an English word? */
export function plausibility(text: string): Plausibility {
  const word = text.trim().toLowerCase();
  if (!/^[a-z]{1,64}$/.test(word)) return { plausibility: 0, plausible: false };
  const costs = letterCosts(model().letters, word);
  const score = 1 / (1 + Math.exp(costs.reduce((sum, cost) => sum + cost) / costs.length - 5.6));
  return { plausibility: score, plausible: score >= 0.5 };
}
