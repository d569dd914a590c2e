// Postgres is the truth, and the queue can lose work. This finds whatever is due there, and queues it again.
import { staleBoards } from "../store/boards.js";
import { forgetOldGames, overdueGames } from "../store/games.js";
import { dueSchedules } from "../store/schedules.js";
import { forgetOldUploads } from "../store/uploads.js";
import { forgetCountedRequests } from "../store/wishes.js";
import { GRACE_MS } from "./gamenight/turn.js";
import { repeat } from "./runtime/repeat.js";
import type { WorkerServices } from "./runtime/worker.js";

const EVERY_MS = 2000;

/** Many servers choose the same hour, and their posts would use up Discord's rate limit. */
const MOST_SCHEDULES = 20;

/** The returned function stops it. */
export function startSweeping(services: WorkerServices): () => Promise<void> {
  let isFailing = false;
  return repeat(EVERY_MS, async () => {
    try {
      await sweep(services);
      isFailing = false;
    } catch (error) {
      if (!isFailing) services.log.warn({ error }, "Could not sweep; trying again until it works");
      isFailing = true;
    }
  });
}

async function sweep({ db, queue, now }: WorkerServices): Promise<void> {
  for (const input of await overdueGames(db, now() - GRACE_MS)) {
    await queue.add({ name: "timeOutGame", input }, input.id);
  }
  for (const input of await staleBoards(db, now())) await queue.add({ name: "drawBoard", input }, input.id);
  for (const input of await dueSchedules(db, now(), MOST_SCHEDULES)) {
    await queue.add({ name: "keepSchedule", input }, `${input.kind}-${input.guildId}`);
  }
  await forgetOldGames(db, now());
  await forgetCountedRequests(db);
  await forgetOldUploads(db);
}
