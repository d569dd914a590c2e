/** The evidence about one step in a word. Each clue adds its value, times a learnt weight, to one target's score. */
export class Clues {
  count = 0;
  /** In step with each other. A target is a symbol, or a class numbered on from the symbols. */
  readonly targets: Int32Array;
  readonly weights: Int32Array;
  readonly values: Float64Array;

  constructor(room: number) {
    this.targets = new Int32Array(room);
    this.weights = new Int32Array(room);
    this.values = new Float64Array(room);
  }

  add(target: number, weight: number, value: number): void {
    this.targets[this.count] = target;
    this.weights[this.count] = weight;
    this.values[this.count++] = value;
  }
}
