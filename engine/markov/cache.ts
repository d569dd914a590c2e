/** Keeps the models that were used last, up to a number of bytes in all. One larger than that is not kept. */
export class ModelCache {
  readonly #mostBytes: number;
  /** In order of use, the stalest first. */
  readonly #entries = new Map<string, { model: unknown; bytes: number }>();

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes;
  }

  /** A name must always stand for the same type of model. */
  get<Model>(name: string, build: () => Model, measure: (model: Model) => number): Model {
    let entry = this.#entries.get(name);
    if (!entry) {
      const model = build();
      entry = { model, bytes: measure(model) };
      if (entry.bytes > this.#mostBytes) return model;
    }
    this.#entries.delete(name);
    this.#entries.set(name, entry);

    let bytes = [...this.#entries.values()].reduce((sum, kept) => sum + kept.bytes, 0);
    for (const [staleName, stale] of this.#entries) {
      if (bytes <= this.#mostBytes) break;
      this.#entries.delete(staleName);
      bytes -= stale.bytes;
    }
    return entry.model as Model;
  }
}
