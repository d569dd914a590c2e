import { bytesOf, type Model } from "./model.js";

/** Keeps the models that were used last, up to a number of bytes in all. */
export class ModelCache {
  readonly #mostBytes: number;
  /** In order of use, the stalest first. */
  readonly #models = new Map<string, Model>();

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes;
  }

  get(name: string, train: () => Model): Model {
    const model = this.#models.get(name) ?? train();
    this.#models.delete(name);
    this.#models.set(name, model);

    let bytes = [...this.#models.values()].reduce((sum, kept) => sum + bytesOf(kept), 0);
    for (const [staleName, stale] of this.#models) {
      if (bytes <= this.#mostBytes) break;
      this.#models.delete(staleName);
      bytes -= bytesOf(stale);
    }
    return model;
  }
}
