// The far side of engine-thread.ts.
import { parentPort } from "node:worker_threads";
import { InputError } from "../../engine/errors.js";

/** A computation whose input and result can be copied between threads. */
export type Task = (input: never, onProgress?: (share: number) => void) => unknown;

export interface TaskCall {
  name: string;
  input: unknown;
}

export type News = { progress: number } | { objection: string } | { result: unknown };

const PROGRESS_EVERY_MS = 100;

export function serveTasks(tasks: Record<string, Task>): void {
  const tell = (news: News): void => parentPort?.postMessage(news);
  let toldAt = 0;

  function onProgress(progress: number): void {
    if (performance.now() - toldAt < PROGRESS_EVERY_MS) return;
    toldAt = performance.now();
    tell({ progress });
  }

  async function perform({ name, input }: TaskCall): Promise<void> {
    try {
      tell({ result: await tasks[name](input as never, onProgress) });
    } catch (error) {
      // Any other error ends the thread, and so reaches the worker whole.
      if (!(error instanceof InputError)) throw error;
      tell({ objection: error.message });
    }
  }

  parentPort?.on("message", (call: TaskCall) => void perform(call));
}
