/** What may come next in a word. A model fills it in, and its owner reuses it. */
export class Choices {
  count = 0;
  /** In step with each other. The chances add up to 1, and the mark ends the word. */
  readonly symbols: Uint16Array;
  readonly chances: Float64Array;

  constructor(alphabetSize: number) {
    this.symbols = new Uint16Array(alphabetSize);
    this.chances = new Float64Array(alphabetSize);
  }

  chanceOf(symbol: number): number {
    for (let index = 0; index < this.count; index++) {
      if (this.symbols[index] === symbol) return this.chances[index];
    }
    return 0;
  }
}

export interface WordModel {
  /** Fills in what may follow the first `length` symbols of `word`. With no choices, the word is pruned. */
  choose(word: Uint16Array, length: number, choices: Choices): void;
  /** Does some work as if the dictionary lacked one of its words. */
  without<Result>(word: Uint16Array, work: () => Result): Result;
}
