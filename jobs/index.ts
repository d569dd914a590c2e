// Every job, by the name that it has in the queue. Queued jobs outlive an upgrade, so names never change.
import { apologise } from "./apologise.js";
import { coin } from "./coin.js";
import { isword } from "./isword.js";
import type { RequestFor } from "./runtime/job.js";
import { split } from "./split.js";

const answerers = { coin, isword, split };
const chores = { apologise };

export const JOBS = { answerers, chores };

export type AnswerRequest = RequestFor<typeof answerers>;
export type ChoreRequest = RequestFor<typeof chores>;
