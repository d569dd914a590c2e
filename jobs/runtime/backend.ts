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
export type BullQueue = Connected & Pick<Queue<JobData, void>, "add">;
type BullWorker = Connected & { on(event: "failed", listener: (job?: BullJob) => void): unknown };

const QUEUE_NAME = "jobs";
const postgres = withBackend(createPostgresBackend);

const onRedis = ({
  namespace,
  redisUrl,
}: QueueLocation): { prefix: string; connection: { url?: string } } => ({
  prefix: namespace,
  connection: { url: redisUrl },
});

const onPostgres = ({ namespace, databaseUrl }: QueueLocation): { connection: PostgresPoolConfig } => ({
  connection: {
    connectionString: databaseUrl,
    schema: `${namespace}_queue`,
    migrate: true,
    max: 5,
    connectionTimeoutMillis: 10_000,
  },
});

export function createQueue(location: QueueLocation): BullQueue {
  return location.redisUrl
    ? new Queue<JobData, void>(QUEUE_NAME, onRedis(location))
    : new postgres.Queue<JobData, void>(QUEUE_NAME, onPostgres(location));
}

export function createWorker(
  location: QueueLocation,
  run: (job: BullJob) => Promise<void>,
  options: Omit<WorkerOptions, "connection">,
): BullWorker {
  return location.redisUrl
    ? new Worker(QUEUE_NAME, run, { ...options, ...onRedis(location) })
    : new postgres.Worker(QUEUE_NAME, run, { ...options, ...onPostgres(location) });
}
