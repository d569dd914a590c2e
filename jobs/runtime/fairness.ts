const HALF_LIFE_MS = 10_000;

/** By then even a flood has faded to nothing. */
const FORGOTTEN_AFTER_MS = 20 * HALF_LIFE_MS;

/**
 * Ranks requests by how much their server has asked for lately. A busy server's jobs go behind a quiet one's,
 * but run at once when nothing else is waiting.
 */
export class Fairness {
  /** Kept in order of last use, so the stalest comes first. */
  readonly #loads = new Map<string, { load: number; at: number }>();

  /** Counts a request. Its priority is 1 for a quiet server, and one more each time the load doubles. */
  priorityFor(server: string, now: number): number {
    for (const [key, { at }] of this.#loads) {
      if (now - at < FORGOTTEN_AFTER_MS) break;
      this.#loads.delete(key);
    }
    const last = this.#loads.get(server) ?? { load: 0, at: now };
    const load = 1 + last.load * 0.5 ** ((now - last.at) / HALF_LIFE_MS);
    this.#loads.delete(server);
    this.#loads.set(server, { load, at: now });
    return 1 + Math.floor(Math.log2(load));
  }
}
