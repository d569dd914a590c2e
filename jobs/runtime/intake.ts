// The bot's door to the queue. It takes work on only while that work can be done, and in a fair order.
import type { Logger } from "pino";
import { Refusal } from "../../messages/kit/refusal.js";
import { TOO_BUSY, UNAVAILABLE } from "../../messages/replies/trouble.js";
import { ping, type Database } from "../../store/database.js";
import type { AnswerRequest } from "../index.js";
import type { QueueLocation } from "./backend.js";
import { Fairness } from "./fairness.js";
import type { Asker } from "./job.js";
import { byLane, LANE_NAMES, LANES, type Lane } from "./lanes.js";
import { Ledger } from "./ledger.js";
import type { JobQueue } from "./queue.js";
import { repeat } from "./repeat.js";

const CHECK_EVERY_MS = 1000;

export class Intake {
  /** As of the last check, plus what has been taken since. */
  readonly backlog = byLane(() => 0);
  /** Whether the queue and the database both answered the last check. */
  isHealthy = true;
  readonly #queue: JobQueue;
  readonly #fairness = byLane(() => new Fairness());
  readonly #ledger: Ledger | undefined;
  readonly #stopChecking: () => Promise<void>;

  constructor(
    { location, queue, db }: { location: QueueLocation; queue: JobQueue; db: Database },
    log: Logger,
  ) {
    this.#queue = queue;
    this.#ledger = location.redisUrl ? new Ledger(location.redisUrl, location.namespace) : undefined;
    this.#stopChecking = repeat(CHECK_EVERY_MS, async () => {
      try {
        await this.#check(db);
        if (!this.isHealthy) log.info("The queue and the database are back");
        this.isHealthy = true;
      } catch (error) {
        if (this.isHealthy) log.warn({ error }, "Lost the queue or the database; refusing commands");
        this.isHealthy = false;
      }
    });
  }

  /** Gives the function that lets the job start, as `JobQueue.hold` does. */
  async hold(job: AnswerRequest, asker: Asker, lane: Lane): Promise<() => Promise<void>> {
    if (!this.isHealthy) throw new Refusal(UNAVAILABLE);
    const { server, user } = asker.caller;
    const priority = this.#fairness[lane].priorityFor(server?.guildId ?? user.id, Date.now());
    if (this.backlog[lane] >= roomFor(priority, LANES[lane].capacity)) throw new Refusal(TOO_BUSY);
    this.backlog[lane]++;
    const order = { job, asker, lane, priority };
    const release = await this.#queue.hold(order);
    this.#ledger?.record(order);
    if (job.input && "fileUrl" in job.input && job.input.fileUrl) {
      const requestId = asker.caller.address.id;
      await this.#queue.add({ name: "fetchUpload", input: { requestId, url: job.input.fileUrl } }, requestId);
    }
    return release;
  }

  async stop(): Promise<void> {
    this.#ledger?.close();
    await this.#stopChecking();
  }

  async #check(db: Database): Promise<void> {
    for (const lane of LANE_NAMES) this.backlog[lane] = await this.#queue.backlog(lane);
    await this.#ledger?.audit((order) => this.#queue.hold(order));
    await ping(db);
  }
}

/** The busier a server, the sooner it is refused, so that no one of them can fill the queue. */
const roomFor = (priority: number, capacity: number): number =>
  capacity * Math.max(0.5, 1 - (priority - 1) / Math.log2(capacity) / 2);
