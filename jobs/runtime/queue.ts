import type { JobsOptions } from "bullmq";
import type { Logger } from "pino";
import type { AnswerRequest, ChoreRequest } from "../index.js";
import { createQueue, type BullQueue, type QueueLocation } from "./backend.js";
import type { Asker } from "./job.js";
import { MOST_ATTEMPTS } from "./retry.js";

/** Finished jobs hold tokens and users' text, so none is kept. */
const JOB_OPTIONS: JobsOptions = {
  attempts: MOST_ATTEMPTS,
  backoff: { type: "custom" },
  removeOnComplete: true,
  removeOnFail: true,
};

/** By this time an interaction has been acknowledged, or never will be. */
const HOLD_MS = 3000;

export class JobQueue {
  readonly #queue: BullQueue;

  private constructor(queue: BullQueue) {
    this.#queue = queue;
  }

  static async open(location: QueueLocation, log: Logger): Promise<JobQueue> {
    const queue = createQueue(location);
    queue.on("error", (error) => log.warn({ error }, "Lost the queue; reconnecting"));
    await queue.waitUntilReady();
    return new JobQueue(queue);
  }

  /**
   * Stores a job, but holds it back until the returned function is called, as Discord takes no answer before
   * the acknowledgement. If the bot dies in between, the job starts by itself.
   */
  async hold({ name, input }: AnswerRequest, asker: Asker): Promise<() => Promise<void>> {
    const jobId = `answer-${asker.caller.address.id}`;
    const job = await this.#queue.add(name, { input, asker }, { ...JOB_OPTIONS, jobId, delay: HOLD_MS });
    return () => job.promote();
  }

  /** Adds a chore, unless one with the same name and key is already waiting or running. */
  async add({ name, input }: ChoreRequest, key: string, delay = 0): Promise<void> {
    await this.#queue.add(name, { input }, { ...JOB_OPTIONS, jobId: `${name}-${key}`, delay });
  }

  /** Adds a chore that runs once, as this second ends, however often it is asked for until then. */
  addCoalesced(request: ChoreRequest, key: string): Promise<void> {
    const now = Date.now();
    const second = Math.floor(now / 1000) + 1;
    return this.add(request, `${key}-at-${second}`, second * 1000 - now);
  }

  close(): Promise<void> {
    return this.#queue.close();
  }
}
