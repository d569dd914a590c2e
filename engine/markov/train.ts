import { START, type Chain } from "./chain.js";
import { doubled } from "./grow.js";
import { Histories } from "./histories.js";

// While counting, an edge is a record of four integers, and a state's edges form a list. An edge that is
// used moves to the front of its list, where the next word, which is often much the same, finds it at once.
const LETTER = 0;
const TARGET = 1;
const COUNT = 2;
const NEXT = 3;
const RECORD = 4;
const NONE = 0;

interface Counts {
  edges: Int32Array;
  edgeCount: number;
  /** By state: where its first edge's record is. */
  heads: Int32Array;
  /** By state: how many words end there. */
  ends: Int32Array;
}

export const trainChain = (words: Iterable<string>, n: number): Chain => toChain(count(words, n));

/** Counts each letter after each history, by walking the graph and extending it where it stops. */
function count(words: Iterable<string>, n: number): Counts {
  const histories = new Histories(n);
  let edges = new Int32Array(1024 * RECORD);
  let heads = new Int32Array(1024);
  let ends = new Int32Array(1024);
  let edgeCount = 0;

  for (const word of words) {
    let state = START;
    for (let index = 0; index < word.length; index++) {
      // `codePointAt` is slower, so it is kept for what may be a surrogate.
      let letter = word.charCodeAt(index);
      if (letter >= 0xd800) letter = word.codePointAt(index) ?? 0;
      if (letter > 0xffff) index++;
      let edge = heads[state];
      let previous = NONE;
      for (; edge !== NONE && edges[edge + LETTER] !== letter; edge = edges[edge + NEXT]) previous = edge;
      if (edge === NONE) {
        edge = ++edgeCount * RECORD;
        if (edge === edges.length) edges = doubled(edges);
        edges[edge + LETTER] = letter;
        edges[edge + TARGET] = histories.after(state, letter);
        if (histories.size > heads.length) [heads, ends] = [doubled(heads), doubled(ends)];
      } else if (previous !== NONE) {
        edges[previous + NEXT] = edges[edge + NEXT];
      }
      if (edge !== heads[state]) {
        edges[edge + NEXT] = heads[state];
        heads[state] = edge;
      }
      edges[edge + COUNT]++;
      state = edges[edge + TARGET];
    }
    ends[state]++;
  }
  return { edges, edgeCount, heads: heads.subarray(0, histories.size), ends };
}

function toChain({ edges, edgeCount, heads, ends }: Counts): Chain {
  const firstEdges = new Int32Array(heads.length + 1);
  const endProbabilities = new Float64Array(heads.length);
  const letters = new Int32Array(edgeCount);
  const probabilities = new Float64Array(edgeCount);
  const targets = new Int32Array(edgeCount);

  for (let state = 0, place = 0; state < heads.length; state++) {
    let total = ends[state];
    for (let edge = heads[state]; edge !== NONE; edge = edges[edge + NEXT]) total += edges[edge + COUNT];
    for (let edge = heads[state]; edge !== NONE; edge = edges[edge + NEXT], place++) {
      letters[place] = edges[edge + LETTER];
      probabilities[place] = edges[edge + COUNT] / total;
      targets[place] = edges[edge + TARGET];
    }
    endProbabilities[state] = ends[state] / total;
    firstEdges[state + 1] = place;
  }
  return { firstEdges, endProbabilities, letters, probabilities, targets };
}
