import { doubled } from "./grow.js";

/** Numbers each distinct tuple of integers from 0, in order of first sight. A hash table with no objects. */
export class TupleIndex {
  size = 0;
  /** Tuple `id` is the `width` integers from `id * width`. */
  tuples: Int32Array;
  readonly #width: number;
  /** Open addressing, at most half full. A slot holds an id plus 1, or 0 if it is free. */
  #slots = new Int32Array(1024);

  constructor(width: number) {
    this.#width = width;
    this.tuples = new Int32Array(512 * width);
  }

  idOf(tuple: Int32Array): number {
    const slot = this.#find(tuple, 0);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    const start = this.size * this.#width;
    for (let index = 0; index < this.#width; index++) this.tuples[start + index] = tuple[index];
    this.#slots[slot] = ++this.size;
    if (this.size * 2 === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** The slot that holds the tuple at `source[start]`, or the free slot where it belongs. */
  #find(source: Int32Array, start: number): number {
    const { tuples } = this;
    const slots = this.#slots;
    const width = this.#width;
    let hash = 0;
    for (let index = 0; index < width; index++) hash = Math.imul(hash + source[start + index], 0x9e3779b1);
    for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const stored = (slots[slot] - 1) * width;
      let matched = 0;
      while (matched < width && tuples[stored + matched] === source[start + matched]) matched++;
      if (matched === width) return slot;
    }
  }

  #grow(): void {
    this.tuples = doubled(this.tuples);
    this.#slots = new Int32Array(this.#slots.length * 2);
    for (let id = 0; id < this.size; id++) this.#slots[this.#find(this.tuples, id * this.#width)] = id + 1;
  }
}
