import { doubled } from "../../markov/grow.js";
import { OutOfEffort } from "../effort.js";

/** A bounded, growing array of integers, handed out in runs. Cell 0 is never given, so 0 can mean "none yet". */
export class Pool {
  cells = new Int32Array(1024);
  #used = 1;

  constructor(private readonly megabytes: number) {}

  /** Gives the start of a run of zeros. `cells` may be a new array afterwards. */
  take(length: number): number {
    while (this.#used + length > this.cells.length) {
      if (2 * this.cells.byteLength > this.megabytes * 2 ** 20) throw new OutOfEffort();
      this.cells = doubled(this.cells);
    }
    this.#used += length;
    return this.#used - length;
  }
}
