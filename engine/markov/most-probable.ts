// Murphy's "most probable paths" (section 2.2): every string of a chain, lazily, in order of probability.
// He merges a stream for each letter, down to a lower bound that must be guessed. This is A* instead: stems
// wait in a heap under the chance of their best completion, so no bound is needed and each word costs about
// its own length. The price is the heap, which grows with the number of words taken.
import { codePointsOf } from "./chain.js";
import type { Filters, Shortfall } from "./filters.js";
import { guideFor } from "./guide.js";
import { MaxHeap } from "./heap.js";
import type { Model } from "./model.js";
import { Stems } from "./stems.js";

export interface ProbableWord {
  word: string;
  probability: number;
}

/** The search's bound: about 150 MB, and some 400,000 strings at n = 4. */
const MOST_STEMS = 4_000_000;

export function* mostProbablePaths(model: Model, filters: Filters): Generator<ProbableWord, Shortfall> {
  const { firstEdges, letters, probabilities, targets } = model.chain;
  const { shortestStem, longestStem, finishes, ceilings } = guideFor(model.chain, model.ceilings, filters);
  const opening = codePointsOf(filters.starts);
  const stems = new Stems();
  // Holds stems still to be extended, and as `~stem` those that wait to be given out as words.
  const heap = new MaxHeap();

  // A stem shorter than the required start may still do, where the required ending supplies the rest.
  const mayFinish = (stem: number, length: number): boolean =>
    length >= shortestStem &&
    length <= longestStem &&
    (length >= opening.length || (stems.spell(stem) + filters.ends).startsWith(filters.starts));

  /** Queues every way on from a stem. Its best is returned instead, if that is a longer stem; else 0. */
  function expand(stem: number): number {
    const state = stems.states[stem];
    const length = stems.lengths[stem];
    const probability = stems.probabilities[stem];
    const ceiling = ceilings[Math.min(length + 1, ceilings.length - 1)];
    let best = ~stem;
    let bestPriority = mayFinish(stem, length) ? probability * finishes[state] : 0;
    for (let edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
      if (length < opening.length && letters[edge] !== opening[length]) continue;
      const extended = probability * probabilities[edge];
      const priority = extended * ceiling[targets[edge]];
      if (priority === 0) continue;
      const child = stems.extend(stem, letters[edge], targets[edge], extended);
      if (priority <= bestPriority) {
        heap.push(child, priority);
        continue;
      }
      if (bestPriority > 0) heap.push(best, bestPriority);
      best = child;
      bestPriority = priority;
    }
    if (best > 0) return best;
    if (bestPriority > 0) heap.push(best, bestPriority);
    return 0;
  }

  heap.push(0, 1);
  while (heap.size > 0) {
    let stem = heap.pop();
    if (stem < 0) {
      stem = ~stem;
      const probability = stems.probabilities[stem] * finishes[stems.states[stem]];
      yield { word: stems.spell(stem) + filters.ends, probability };
      continue;
    }
    // The best way on would come straight back off the heap, so it never goes on.
    do {
      if (stems.size > MOST_STEMS) return "bound";
      stem = expand(stem);
    } while (stem > 0);
  }
  return "exhausted";
}
