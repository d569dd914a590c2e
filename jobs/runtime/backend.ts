// BullMQ on Redis when there is one, and otherwise on Postgres.
import {
  createPostgresBackend,
  Queue,
  withBackend,
  Worker,
  type Job,
  type PostgresPoolConfig,
  type WorkerOptions,
} from "bullmq";
import type { JobData } from "./job.js";
import { LANES, type Lane } from "./lanes.js";

export interface QueueLocation {
  namespace: string;
  databaseUrl: string;
  redisUrl?: string;
}

export type BullJob = Job<JobData, void>;

/** What we use of a queue and of a worker, which is the same on either back end. */
interface Connected {
  waitUntilReady: () => Promise<unknown>;
  close: () => Promise<void>;
  on(event: "error", listener: (error: Error) => void): unknown;
}
export type BullQueue = Connected &
  Pick<Queue<JobData, void>, "add" | "getJobCountByTypes" | "getJobs" | "getJobState">;
type BullWorker = Connected & { on(event: "failed", listener: (job?: BullJob) => void): unknown };

const postgres = withBackend(createPostgresBackend);

/** Nothing of ours reads BullMQ's log of events. */
const FEW_EVENTS = { streams: { events: { maxLen: 100 } } };

/** If Postgres crashes before it has written that a job was taken or done, the job only runs again. */
const UNHURRIED_COMMITS = { options: "-c synchronous_commit=off" };

/** ioredis would wait up to 20 s between attempts. */
const retryStrategy = (attempts: number): number => Math.min(100 * attempts, 2000);

const onPostgres = ({ namespace, databaseUrl }: QueueLocation, lane: Lane): PostgresPoolConfig => ({
  connectionString: databaseUrl,
  schema: `${namespace}_queue`,
  migrate: true,
  max: LANES[lane].connections,
  connectionTimeoutMillis: 10_000,
});

export function createQueue(location: QueueLocation, lane: Lane): BullQueue {
  const { namespace: prefix, redisUrl: url } = location;
  if (!url)
    return new postgres.Queue<JobData, void>(lane, { ...FEW_EVENTS, connection: onPostgres(location, lane) });
  // A job that can't be stored now must fail now, not start after its user has been told to try again.
  const connection = { url, retryStrategy, enableOfflineQueue: false };
  return new Queue<JobData, void>(lane, { ...FEW_EVENTS, prefix, connection });
}

export function createWorker(
  location: QueueLocation,
  lane: Lane,
  run: (job: BullJob) => Promise<void>,
  options: Omit<WorkerOptions, "connection">,
): BullWorker {
  const { namespace: prefix, redisUrl: url } = location;
  return url
    ? new Worker(lane, run, { ...options, prefix, connection: { url, retryStrategy } })
    : new postgres.Worker(lane, run, {
        ...options,
        connection: { ...onPostgres(location, lane), ...UNHURRIED_COMMITS },
      });
}
