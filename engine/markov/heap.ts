import { doubled } from "./grow.js";

const BRANCHES = 4;

/** Integers, taken out by highest priority. Four children a node make it shallow, which spares the cache. */
export class MaxHeap {
  size = 0;
  /** In step with each other. The children of place `p` are from `4p + 1` to `4p + 4`. */
  #priorities = new Float64Array(256);
  #items = new Int32Array(256);

  get highest(): number {
    return this.size > 0 ? this.#priorities[0] : -Infinity;
  }

  push(item: number, priority: number): void {
    if (this.size === this.#items.length) {
      this.#priorities = doubled(this.#priorities);
      this.#items = doubled(this.#items);
    }
    const priorities = this.#priorities;
    const items = this.#items;
    let place = this.size++;
    while (place > 0) {
      const parent = ((place - 1) / BRANCHES) | 0;
      if (priorities[parent] >= priority) break;
      priorities[place] = priorities[parent];
      items[place] = items[parent];
      place = parent;
    }
    priorities[place] = priority;
    items[place] = item;
  }

  pop(): number {
    const priorities = this.#priorities;
    const items = this.#items;
    const top = items[0];
    const last = --this.size;
    let place = 0;
    for (let first = 1; first < last; first = place * BRANCHES + 1) {
      let best = first;
      for (let child = first + 1; child < first + BRANCHES && child < last; child++) {
        if (priorities[child] > priorities[best]) best = child;
      }
      if (priorities[best] <= priorities[last]) break;
      priorities[place] = priorities[best];
      items[place] = items[best];
      place = best;
    }
    priorities[place] = priorities[last];
    items[place] = items[last];
    return top;
  }
}
