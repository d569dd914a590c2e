import { OutOfEffort } from "../effort.js";
import { doubled } from "../../markov/grow.js";

/** 128 MB. */
const MOST_CELLS = 2 ** 25;

/** A bounded, growing array of integers, handed out in runs. Cell 0 is never given, so 0 can mean "none yet". */
export class Pool {
  cells = new Int32Array(1024);
  #used = 1;

  /** Gives the start of a run of zeros. `cells` may be a new array afterwards. */
  take(length: number): number {
    if (this.#used + length > MOST_CELLS) throw new OutOfEffort();
    while (this.#used + length > this.cells.length) this.cells = doubled(this.cells);
    this.#used += length;
    return this.#used - length;
  }
}
