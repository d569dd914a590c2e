import type { JobsOptions, JobType } from "bullmq";
import type { Logger } from "pino";
import type { AnswerRequest, ChoreRequest } from "../index.js";
import { createQueue, type BullJob, type BullQueue, type QueueLocation } from "./backend.js";
import type { Asker } from "./job.js";
import { byLane, type Lane } from "./lanes.js";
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

/** In each state, the next to run. Only a server that is flooding the queue has jobs behind so many. */
const MOST_SEARCHED = 200;

/** A job that somebody is waiting on. Chores go before them all, then the lowest `priority`. */
export interface Order {
  job: AnswerRequest;
  asker: Asker;
  lane: Lane;
  priority: number;
}

export const jobIdOf = ({ asker }: Order): string => `answer-${asker.caller.address.id}`;

export class JobQueue {
  readonly #queues: Record<Lane, BullQueue>;

  private constructor(queues: Record<Lane, BullQueue>) {
    this.#queues = queues;
  }

  static async open(location: QueueLocation, log: Logger): Promise<JobQueue> {
    const queues = byLane((lane) => createQueue(location, lane));
    for (const queue of Object.values(queues)) {
      queue.on("error", (error) => log.debug({ error }, "Lost the queue; reconnecting"));
    }
    await Promise.all(Object.values(queues).map((queue) => queue.waitUntilReady()));
    return new JobQueue(queues);
  }

  /**
   * Stores a job, but holds it back until the returned function is called, as Discord takes no answer before
   * the acknowledgement. If the bot dies in between, the job starts by itself.
   */
  async hold(order: Order): Promise<() => Promise<void>> {
    const { job, asker, lane, priority } = order;
    const options = { ...JOB_OPTIONS, jobId: jobIdOf(order), delay: HOLD_MS, priority };
    const held = await this.#queues[lane].add(job.name, { input: job.input, asker }, options);
    return () => held.promote();
  }

  /** Adds a chore, unless one with the same name and key is already waiting or running. */
  async add({ name, input }: ChoreRequest, key: string, delay = 0): Promise<void> {
    const queue = this.#queues[name === "drawBoard" ? "boards" : "quick"];
    await queue.add(name, { input }, { ...JOB_OPTIONS, jobId: `${name}-${key}`, delay });
  }

  /** Adds a chore that runs once, as this second ends, however often it is asked for until then. */
  addCoalesced(request: ChoreRequest, key: string): Promise<void> {
    const now = Date.now();
    const second = Math.floor(now / 1000) + 1;
    return this.add(request, `${key}-at-${second}`, second * 1000 - now);
  }

  /** The inputs of the quick jobs that were asked for before `time`, and have yet to finish. */
  async unfinishedInputs(time: number): Promise<unknown[]> {
    const states: JobType[] = ["waiting", "prioritized", "delayed", "active"];
    // One that finishes meanwhile leaves a gap.
    const jobs: (BullJob | undefined)[] = await this.#queues.quick.getJobs(states, 0, MOST_SEARCHED, true);
    return jobs.flatMap((job) => (job?.data.asker && job.timestamp < time ? [job.data.input] : []));
  }

  /** How many jobs are ready, and waiting for a worker. */
  backlog(lane: Lane): Promise<number> {
    return this.#queues[lane].getJobCountByTypes("waiting", "prioritized");
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#queues).map((queue) => queue.close()));
  }
}
