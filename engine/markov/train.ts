import { START, type Chain } from "./chain.js";
import { doubled } from "./grow.js";
import { TupleIndex } from "./tuple-index.js";

const START_SYMBOL = -1;

/** Counts each letter after each history of `n`, by walking the graph and extending it where it stops. */
export function trainChain(words: Iterable<string>, n: number): Chain {
  const states = new TupleIndex(n);
  const edges = new TupleIndex(2);
  const history = new Int32Array(n).fill(START_SYMBOL);
  const step = new Int32Array(2);
  // By edge. Each state but the start was made by an edge, so `endCounts`, by state, needs no more room.
  let counts = new Int32Array(1024);
  let targets = new Int32Array(1024);
  let endCounts = new Int32Array(1024);

  states.idOf(history);
  for (const word of words) {
    let state = START;
    for (let index = 0; index < word.length; index++) {
      const letter = word.codePointAt(index) ?? 0;
      if (letter > 0xffff) index++;
      step[0] = state;
      step[1] = letter;
      const edge = edges.idOf(step);
      if (counts[edge]++ === 0) {
        for (let place = 1; place < n; place++) history[place - 1] = states.tuples[state * n + place];
        history[n - 1] = letter;
        targets[edge] = states.idOf(history);
        if (edges.size + 1 === counts.length) {
          counts = doubled(counts);
          targets = doubled(targets);
          endCounts = doubled(endCounts);
        }
      }
      state = targets[edge];
    }
    endCounts[state]++;
  }
  return toChain(edges, counts, targets, endCounts.subarray(0, states.size));
}

/** Groups the edges by the state that they leave, and turns counts into probabilities. */
function toChain(edges: TupleIndex, counts: Int32Array, targets: Int32Array, endCounts: Int32Array): Chain {
  const totals = Float64Array.from(endCounts);
  const firstEdges = new Int32Array(endCounts.length + 1);
  for (let edge = 0; edge < edges.size; edge++) {
    totals[edges.tuples[edge * 2]] += counts[edge];
    firstEdges[edges.tuples[edge * 2]]++;
  }
  for (let state = 1; state < firstEdges.length; state++) firstEdges[state] += firstEdges[state - 1];

  const chain: Chain = {
    firstEdges,
    endProbabilities: totals.map((total, state) => endCounts[state] / total),
    letters: new Int32Array(edges.size),
    probabilities: new Float64Array(edges.size),
    targets: new Int32Array(edges.size),
  };
  // Each state's mark now stands at the end of its edges, and moves to their start as they are filled in.
  for (let edge = edges.size - 1; edge >= 0; edge--) {
    const state = edges.tuples[edge * 2];
    const place = --firstEdges[state];
    chain.letters[place] = edges.tuples[edge * 2 + 1];
    chain.probabilities[place] = counts[edge] / totals[state];
    chain.targets[place] = targets[edge];
  }
  return chain;
}
