// All that is stored of one person, in every server.
import { sql } from "kysely";
import type { Database } from "./database.js";
import type { StoredGame } from "./games.js";

/** The tables that name a person in a column `userId`. */
const TABLES = ["standings", "definitionVotes", "ratings", "reports", "surveyAnswers"] as const;

const mentions = (userId: string): ReturnType<typeof sql<boolean>> =>
  sql`jsonb_path_exists(state, 'strict $.** ? (@ == $id)', jsonb_build_object('id', ${userId}::text), true)`;

export async function rowsAbout(db: Database, userId: string): Promise<Record<string, object[]>> {
  const definitions = await db.selectFrom("definitions").selectAll().where("authorId", "=", userId).execute();
  const rows: Record<string, object[]> = { definitions };
  for (const table of TABLES)
    rows[table] = await db.selectFrom(table).selectAll().where("userId", "=", userId).execute();
  return rows;
}

export function gamesWith(db: Database, userId: string): Promise<StoredGame[]> {
  return db
    .selectFrom("games")
    .select(["guildId", "channelId", "state", "version"])
    .where(mentions(userId))
    .execute();
}

/** A game in progress is only marked, since others are still playing it. */
export function eraseMember(db: Database, userId: string): Promise<void> {
  return db.transaction().execute(async (transaction) => {
    await transaction.deleteFrom("games").where("endedAt", "is not", null).where(mentions(userId)).execute();
    await transaction.updateTable("games").set({ isToBeErased: true }).where(mentions(userId)).execute();
    await transaction.deleteFrom("definitions").where("authorId", "=", userId).execute();
    await sql`
      with withdrawn as (delete from definition_votes where user_id = ${userId} returning *)
      update definitions set ups = ups - is_up::integer, downs = downs - (not is_up)::integer
      from withdrawn where id = definition_id
    `.execute(transaction);
    for (const table of TABLES) await transaction.deleteFrom(table).where("userId", "=", userId).execute();
  });
}
