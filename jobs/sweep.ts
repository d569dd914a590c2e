// Postgres is the truth, and the queue can lose work. This finds whatever is due there, and queues it again.
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { staleBoards } from "../store/boards.js";
import { forgetGamesEndedBefore, overdueGames } from "../store/games.js";
import { dueSchedules } from "../store/schedules.js";
import { GRACE_MS } from "./game/turn.js";
import type { Services } from "./runtime/job.js";

const EVERY_MS = 2000;
const KEEP_GAMES_MS = 7 * 24 * 3_600_000;

/** The returned function stops it. */
export function startSweeping(services: Services, log: Logger): () => Promise<void> {
  const stopping = new AbortController();
  const sweeping = (async () => {
    while (!stopping.signal.aborted) {
      await sweep(services).catch((error: unknown) => log.warn({ error }, "A sweep failed"));
      await sleep(EVERY_MS, undefined, stopping).catch(() => undefined);
    }
  })();
  return () => {
    stopping.abort();
    return sweeping;
  };
}

async function sweep({ db, queue, now }: Services): Promise<void> {
  for (const input of await overdueGames(db, now() - GRACE_MS)) {
    await queue.add({ name: "timeOutGame", input }, input.id);
  }
  for (const input of await staleBoards(db, now())) await queue.add({ name: "drawBoard", input }, input.id);
  for (const input of await dueSchedules(db, now())) {
    await queue.add({ name: "keepSchedule", input }, `${input.kind}-${input.guildId}`);
  }
  await forgetGamesEndedBefore(db, now() - KEEP_GAMES_MS);
}
