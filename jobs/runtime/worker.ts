import { UnrecoverableError } from "bullmq";
import type { Logger } from "pino";
import { InputError } from "../../engine/errors.js";
import { isFault } from "../../messages/kit/discord-errors.js";
import { md } from "../../messages/kit/markdown.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { createWorker, type BullJob, type QueueLocation } from "./backend.js";
import type { Answerer, Asker, Chore, Services } from "./job.js";
import { isWorthRetrying, retryDelay } from "./retry.js";

export interface JobTables {
  answerers: Partial<Record<string, Answerer<never>>>;
  chores: Partial<Record<string, Chore<never>>>;
}

/** Most of a job's time is spent waiting on Discord. */
export const CONCURRENCY = 12;

/** Starts taking jobs. The returned function finishes those in hand, then stops. */
export async function startWorker(
  location: QueueLocation,
  jobs: JobTables,
  services: Services,
  log: Logger,
): Promise<() => Promise<void>> {
  async function attempt(job: BullJob): Promise<void> {
    try {
      await run(job, jobs, services);
    } catch (error) {
      log.warn({ job: job.name, attempt: job.attemptsMade + 1, error }, "A job failed");
      if (isFault(error, "interactionGone")) return;
      throw isWorthRetrying(error, job.attemptsMade + 1) ? error : new UnrecoverableError("Given up");
    }
  }

  const worker = createWorker(location, attempt, {
    concurrency: CONCURRENCY,
    // A dead worker's jobs pass to another within seconds. No engine may block for half as long as the lock.
    lockDuration: 8000,
    stalledInterval: 2000,
    maxStalledCount: 3,
    settings: { backoffStrategy: retryDelay },
  });
  worker.on("error", (error) => log.warn({ error }, "Lost the queue; reconnecting"));
  // Here rather than in `attempt`, as a job that keeps killing its worker fails without running again.
  worker.on("failed", (job) => {
    const asker = job?.finishedOn === undefined ? undefined : job.data.asker;
    if (!asker) return;
    services.queue
      .add({ name: "apologise", input: asker }, asker.caller.address.id)
      .catch((error: unknown) => {
        log.error({ error }, "Could not queue an apology");
      });
  });
  await worker.waitUntilReady();
  return () => worker.close();
}

async function run({ name, data }: BullJob, jobs: JobTables, services: Services): Promise<void> {
  // The queue's types pair each name with its input on the way in.
  const input = data.input as never;
  const [answerer, chore] = [jobs.answerers[name], jobs.chores[name]];
  if (data.asker && answerer) return answer(answerer, input, data.asker, services);
  if (chore) return chore(input, services);
  throw new Error(`No job is named ${name}`);
}

async function answer(
  answerer: Answerer<never>,
  input: never,
  asker: Asker,
  services: Services,
): Promise<void> {
  try {
    const message = await answerer(input, asker.caller, services);
    if (message) await services.courier.answer(asker.caller.address, message);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof InputError)) throw error;
    const reply = error instanceof Refusal ? error.reply : { text: md`${error.message}` };
    await services.courier.answerPrivately(asker.caller.address, asker.placement, reply);
  }
}
