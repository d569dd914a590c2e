// The weekly lobby and the daily word.
import { nextOccurrence, type Recurrence } from "../game/schedule.js";
import { dailyWordPost } from "../messages/dictionary/forms.js";
import { scheduledReply, summons, UNSCHEDULED } from "../messages/gamenight/schedule.js";
import { inServer } from "../messages/kit/caller.js";
import { isRefusedForGood } from "../messages/kit/discord-errors.js";
import {
  deleteSchedule,
  findSchedule,
  moveScheduleOn,
  saveSchedule,
  type Schedule,
  type ScheduleKey,
} from "../store/schedules.js";
import type { ScheduledLobby } from "../store/schema.js";
import { claimFreshWord } from "./gamenight/prompts.js";
import { openGame } from "./gamenight/start.js";
import type { Answerer, Chore, Services } from "./runtime/job.js";

/** After an outage, nobody wants last night's lobby. */
const LATEST_LOBBY_MS = 3_600_000;

export const scheduleGame: Answerer<{ recurrence: Recurrence; lobby: ScheduledLobby }> = async (
  { recurrence, lobby },
  caller,
  { db, now },
) => {
  const { guildId, channelId } = inServer(caller);
  const nextAt = new Date(nextOccurrence(recurrence, now()));
  const schedule = { guildId, kind: "lobby", channelId, recurrence, lobby, nextAt } as const;
  await saveSchedule(db, schedule);
  return scheduledReply(schedule);
};

export const unscheduleGame: Answerer<null> = async (_input, caller, { db }) => {
  await deleteSchedule(db, { guildId: inServer(caller).guildId, kind: "lobby" });
  return UNSCHEDULED;
};

export const keepSchedule: Chore<ScheduleKey> = async (key, services) => {
  const { db, now } = services;
  const schedule = await findSchedule(db, key);
  if (!schedule || schedule.nextAt.getTime() > now()) return;
  await hold(schedule, services).catch((error: unknown) => {
    if (!isRefusedForGood(error)) throw error;
    services.log.info({ error }, "Skipping a scheduled post that Discord refuses");
  });
  await moveScheduleOn(db, schedule, nextOccurrence(schedule.recurrence, now()));
};

async function hold(schedule: Schedule, services: Services): Promise<void> {
  const { db, courier, now } = services;
  const { guildId, channelId, kind, lobby, nextAt } = schedule;
  const occasion = `${guildId}-${nextAt.getTime()}`;
  const key = `${kind} ${occasion}`;
  if (!lobby) {
    const word = await db.transaction().execute((transaction) => claimFreshWord(transaction, guildId));
    await courier.post(channelId, dailyWordPost(word), key);
  } else if (now() - nextAt.getTime() < LATEST_LOBBY_MS) {
    const isOpen = await openGame(occasion, schedule, lobby.options, undefined, services);
    if (isOpen && lobby.roleId) await courier.post(channelId, summons(lobby.roleId), key);
  }
}
