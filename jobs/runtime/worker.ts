import { UnrecoverableError } from "bullmq";
import { isFault } from "../../messages/kit/discord-errors.js";
import { answer } from "./answer.js";
import { createWorker, type BullJob, type QueueLocation } from "./backend.js";
import { EngineThread, type ThreadSettings } from "./engine-thread.js";
import type { Answerer, Chore, Compute, Services } from "./job.js";
import { LANE_NAMES, LANES, type Lane } from "./lanes.js";
import { showingProgress } from "./progress.js";
import { isWorthRetrying, retryDelay } from "./retry.js";
import type { Task, TaskCall } from "./serve-tasks.js";

export interface JobTables {
  answerers: Partial<Record<string, Answerer<never>>>;
  chores: Partial<Record<string, Chore<never>>>;
  tasks: Record<string, Task>;
  thread: ThreadSettings;
}

export interface WorkerServices extends Omit<Services, "compute"> {
  location: QueueLocation;
  onAttempt: (job: string, result: "done" | "failed", seconds: number) => void;
}

const RECOVERY = {
  // A dead worker's jobs pass to another within seconds. No quick job may block for half as long as the lock.
  lockDuration: 8000,
  stalledInterval: 2000,
  maxStalledCount: 3,
  // How long BullMQ waits after it has lost its server.
  runRetryDelay: 1000,
  settings: { backoffStrategy: retryDelay },
};

/** Starts taking jobs. The returned function finishes those in hand, then stops. */
export async function startWorker(jobs: JobTables, services: WorkerServices): Promise<() => Promise<void>> {
  const { location, queue, courier, log, onAttempt } = services;
  const thread = new EngineThread(jobs.thread);

  async function run({ name, data: { input, asker } }: BullJob, lane: Lane): Promise<void> {
    const perform = async (call: TaskCall): Promise<unknown> =>
      lane === "heavy" && asker
        ? showingProgress(courier, asker.caller.address, (onProgress) => thread.run(call, onProgress))
        : await jobs.tasks[call.name](call.input as never);
    // The types of the queue and of Compute pair each name with its input on the way in.
    const equipped = { ...services, compute: ((name, input) => perform({ name, input })) as Compute };
    const [answerer, chore] = [jobs.answerers[name], jobs.chores[name]];
    if (asker && answerer) return answer(answerer, input as never, asker, equipped);
    if (chore) return chore(input as never, equipped);
    throw new Error(`No job is named ${name}`);
  }

  async function attempt(job: BullJob, lane: Lane): Promise<void> {
    const start = performance.now();
    try {
      await run(job, lane);
      onAttempt(job.name, "done", (performance.now() - start) / 1000);
    } catch (error) {
      onAttempt(job.name, "failed", (performance.now() - start) / 1000);
      log.warn({ job: job.name, attempt: job.attemptsMade + 1, error }, "A job failed");
      if (isFault(error, "interactionGone", "tokenExpired")) return;
      throw isWorthRetrying(error, job.attemptsMade + 1) ? error : new UnrecoverableError("Given up");
    }
  }

  // Apart from `attempt`, as a job that keeps killing its worker fails without running again.
  function onFailed(job?: BullJob): void {
    const asker = job?.finishedOn === undefined ? undefined : job.data.asker;
    if (!asker) return;
    queue.add({ name: "apologise", input: asker }, asker.caller.address.id).catch((error: unknown) => {
      log.error({ error }, "Could not queue an apology");
    });
  }

  const workers = LANE_NAMES.map((lane) => {
    const { concurrency } = LANES[lane];
    const worker = createWorker(location, lane, (job) => attempt(job, lane), { ...RECOVERY, concurrency });
    worker.on("error", (error) => log.debug({ error }, "Lost the queue; reconnecting"));
    worker.on("failed", onFailed);
    return worker;
  });
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));
  return () => Promise.all(workers.map((worker) => worker.close())).then(() => thread.stop());
}
