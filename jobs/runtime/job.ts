// What a job is. Each is safe to run twice, since the queue delivers at least once.
import type { Logger } from "pino";
import type { Caller } from "../../messages/kit/caller.js";
import type { Courier, Placement } from "../../messages/kit/courier.js";
import type { Message } from "../../messages/kit/message.js";
import type { Database } from "../../store/database.js";
import type { Tasks } from "../tasks.js";
import type { JobQueue } from "./queue.js";

export type Compute = <Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

export interface Services {
  courier: Courier;
  queue: JobQueue;
  db: Database;
  log: Logger;
  now: () => number;
  compute: Compute;
  download: (url: string) => Promise<Uint8Array>;
}

/** Works out the answer to an interaction, which the worker then posts. */
export type Answerer<Input> = (
  input: Input,
  caller: Caller,
  services: Services,
) => Message | undefined | Promise<Message | undefined>;

/** Taken from the request, so that a retry gives the same words. */
export const seedOf = ({ address }: Caller): string => BigInt(address.id).toString(36).slice(-6);

/** Work that no interaction is waiting for. */
export type Chore<Input> = (input: Input, services: Services) => Promise<void>;

export interface Asker {
  caller: Caller;
  placement: Placement;
}

/** What the queue carries. A chore has no asker. */
export interface JobData {
  input: unknown;
  asker?: Asker;
}

/** For a table of jobs: any one's name, with the input that it takes. */
export type RequestFor<Jobs> = {
  [Name in keyof Jobs]: Jobs[Name] extends (input: infer Input, ...rest: never[]) => unknown
    ? { name: Name; input: Input }
    : never;
}[keyof Jobs];
