import { doubled } from "./grow.js";

export const EMPTY = 0;

/** The tree of the stems that a search has reached. A stem is its place in the arrays. */
export class Stems {
  size = 1;
  states = new Int32Array(256);
  lengths = new Int32Array(256);
  probabilities = new Float64Array(256).fill(1, 0, 1);
  /** What the search will do next with the stem, and the chance of the best completion that begins so. */
  moves = new Int32Array(256);
  chances = new Float64Array(256).fill(Infinity, 0, 1);
  #parents = new Int32Array(256);
  #letters = new Int32Array(256);

  extend(parent: number, letter: number, state: number, letterProbability: number): number {
    if (this.size === this.states.length) {
      this.states = doubled(this.states);
      this.lengths = doubled(this.lengths);
      this.probabilities = doubled(this.probabilities);
      this.moves = doubled(this.moves);
      this.chances = doubled(this.chances);
      this.#parents = doubled(this.#parents);
      this.#letters = doubled(this.#letters);
    }
    const stem = this.size++;
    this.states[stem] = state;
    this.lengths[stem] = this.lengths[parent] + 1;
    this.probabilities[stem] = this.probabilities[parent] * letterProbability;
    this.chances[stem] = Infinity;
    this.#parents[stem] = parent;
    this.#letters[stem] = letter;
    return stem;
  }

  spell(stem: number): string {
    const codePoints = new Array<number>(this.lengths[stem]);
    for (let index = codePoints.length - 1, rest = stem; index >= 0; index--, rest = this.#parents[rest]) {
      codePoints[index] = this.#letters[rest];
    }
    return String.fromCodePoint(...codePoints);
  }
}
