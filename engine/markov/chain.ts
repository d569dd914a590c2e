// An n-Markov chain over letters: Tom Murphy VII, "What words ought to exist?" (SIGBOVIK 2011), section 2.
// His table has a cell for every history and letter, 481 million at n = 5. This one is a graph of only the
// transitions that were seen, so it grows with the word list instead; the price is a short scan to find one.

/** A state is a history of n letters. Its edges are those from `firstEdges[state]` to `firstEdges[state + 1]`. */
export interface Chain {
  firstEdges: Int32Array;
  /** By state: the chance that the word ends here. */
  endProbabilities: Float64Array;
  /** By edge: its letter's code point. */
  letters: Int32Array;
  probabilities: Float64Array;
  /** By edge: the state that it leads to. */
  targets: Int32Array;
}

/** The state whose history is n start symbols. */
export const START = 0;
export const NO_EDGE = -1;

export const codePointsOf = (text: string): number[] =>
  Array.from(text, (letter) => letter.codePointAt(0) ?? 0);

export function edgeOf({ firstEdges, letters }: Chain, state: number, letter: number): number {
  for (let edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
    if (letters[edge] === letter) return edge;
  }
  return NO_EDGE;
}

/** The chance, from a state, of exactly these letters and then the end of the word. */
export function probabilityFrom(chain: Chain, from: number, codePoints: readonly number[]): number {
  let probability = 1;
  let state = from;
  for (const letter of codePoints) {
    const edge = edgeOf(chain, state, letter);
    if (edge === NO_EDGE) return 0;
    probability *= chain.probabilities[edge];
    state = chain.targets[edge];
  }
  return probability * chain.endProbabilities[state];
}

export const probabilityOf = (chain: Chain, word: string): number =>
  probabilityFrom(chain, START, codePointsOf(word));
