import { setTimeout as sleep } from "node:timers/promises";

/** Whether some work finishes in time, and before `signal` aborts. Its failure is passed on. */
export async function within(
  milliseconds: number,
  work: Promise<unknown>,
  signal: AbortSignal,
): Promise<boolean> {
  const finished = new AbortController();
  const timeUp = sleep(milliseconds, false, { signal: AbortSignal.any([signal, finished.signal]) });
  try {
    return await Promise.race([work.then(() => true), timeUp.catch(() => false)]);
  } finally {
    finished.abort();
  }
}
