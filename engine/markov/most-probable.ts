// Murphy's "most probable paths" (section 2.2): every string of a chain, lazily, in order of probability.
// He merges a stream for each letter, down to a lower bound that must be guessed. This is A* instead: stems
// wait in a heap under the chance of their best untried completion, so no bound is needed and each word costs about
// its own length. The price is the heap, which grows with the number of words taken.
import { codePointsOf } from "./chain.js";
import type { Filters, Shortfall } from "./filters.js";
import { guideFor } from "./guide.js";
import { MaxHeap } from "./heap.js";
import type { Model } from "./model.js";
import { EMPTY, Stems } from "./stems.js";

export interface ProbableWord {
  word: string;
  probability: number;
}

/** The search's bound: about 100 MB, and half a million strings at n = 4. */
const MOST_STEMS = 2_000_000;

/** A stem's move is the edge that it follows next, or this. */
const FINISH = -1;

export function* mostProbablePaths(model: Model, filters: Filters): Generator<ProbableWord, Shortfall> {
  const { firstEdges, letters, probabilities, targets } = model.chain;
  const { shortestStem, longestStem, finishes, ceilings } = guideFor(model.chain, model.ceilings, filters);
  const opening = codePointsOf(filters.starts);
  const stems = new Stems();
  const heap = new MaxHeap();

  // A stem shorter than the required start may still do, where the required ending supplies the rest.
  const mayFinish = (stem: number, length: number): boolean =>
    length >= shortestStem &&
    length <= longestStem &&
    (length >= opening.length || (stems.spell(stem) + filters.ends).startsWith(filters.starts));

  /** Gives a stem its best move that it hasn't yet made. Equal moves are made in order of their edges. */
  function advance(stem: number): boolean {
    const state = stems.states[stem];
    const length = stems.lengths[stem];
    const lastMove = stems.moves[stem];
    const lastChance = stems.chances[stem];
    const ceiling = ceilings[Math.min(length + 1, ceilings.length - 1)];
    let bestMove = FINISH;
    let bestChance = finishes[state] < lastChance && mayFinish(stem, length) ? finishes[state] : 0;
    for (let edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
      const chance = probabilities[edge] * ceiling[targets[edge]];
      if (chance <= bestChance || chance > lastChance || (chance === lastChance && edge <= lastMove))
        continue;
      if (length < opening.length && letters[edge] !== opening[length]) continue;
      bestMove = edge;
      bestChance = chance;
    }
    stems.moves[stem] = bestMove;
    stems.chances[stem] = bestChance;
    return bestChance > 0;
  }

  const priorityOf = (stem: number): number => stems.probabilities[stem] * stems.chances[stem];

  if (advance(EMPTY)) heap.push(EMPTY, priorityOf(EMPTY));
  while (heap.size > 0) {
    for (let stem = heap.pop(); ;) {
      const move = stems.moves[stem];
      const priority = priorityOf(stem);
      if (advance(stem)) heap.push(stem, priorityOf(stem));
      if (move === FINISH) {
        yield { word: stems.spell(stem) + filters.ends, probability: priority };
        break;
      }
      if (stems.size === MOST_STEMS) return "bound";
      stem = stems.extend(stem, letters[move], targets[move], probabilities[move]);
      if (!advance(stem)) break;
      // The longer stem is nearly always the best of all, and then it needn't pass through the heap.
      if (priorityOf(stem) < heap.highest) {
        heap.push(stem, priorityOf(stem));
        break;
      }
    }
  }
  return "exhausted";
}
