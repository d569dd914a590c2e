import { setTimeout as sleep } from "node:timers/promises";

/** Does the work now, and again after each pause, until the returned function is called. It must not throw. */
export function repeat(pauseMs: number, work: () => Promise<unknown>): () => Promise<void> {
  const stopping = new AbortController();
  const repeating = (async () => {
    while (!stopping.signal.aborted) {
      await work();
      await sleep(pauseMs, undefined, stopping).catch(() => undefined);
    }
  })();
  return () => {
    stopping.abort();
    return repeating;
  };
}
