// A server's weekly lobby and its daily word: at most one of each.
import type { Selectable } from "kysely";
import type { Database } from "./database.js";
import type { Tables } from "./schema.js";

export type Schedule = Selectable<Tables["schedules"]>;
export type ScheduleKey = Pick<Schedule, "guildId" | "kind">;

export async function saveSchedule(db: Database, schedule: Schedule): Promise<void> {
  const { recurrence, lobby } = schedule;
  const row = { ...schedule, recurrence: JSON.stringify(recurrence), lobby: lobby && JSON.stringify(lobby) };
  await db
    .insertInto("schedules")
    .values(row)
    .onConflict((conflict) => conflict.columns(["guildId", "kind"]).doUpdateSet(row))
    .execute();
}

export async function deleteSchedule(db: Database, { guildId, kind }: ScheduleKey): Promise<void> {
  await db
    .deleteFrom("schedules")
    .where((row) => row.and({ guildId, kind }))
    .execute();
}

export function findSchedule(db: Database, { guildId, kind }: ScheduleKey): Promise<Schedule | undefined> {
  return db
    .selectFrom("schedules")
    .selectAll()
    .where((row) => row.and({ guildId, kind }))
    .executeTakeFirst();
}

export function dueSchedules(db: Database, now: number, limit: number): Promise<ScheduleKey[]> {
  return db
    .selectFrom("schedules")
    .select(["guildId", "kind"])
    .where("nextAt", "<=", new Date(now))
    .orderBy("nextAt")
    .limit(limit)
    .execute();
}

/** Does nothing if the schedule has been changed meanwhile. */
export async function moveScheduleOn(
  db: Database,
  { guildId, kind, nextAt }: Schedule,
  to: number,
): Promise<void> {
  await db
    .updateTable("schedules")
    .set({ nextAt: new Date(to) })
    .where((row) => row.and({ guildId, kind, nextAt }))
    .execute();
}
