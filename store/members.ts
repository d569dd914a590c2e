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

/** Every entry that they have sent to a game that is still kept. */
export async function entriesBy(db: Database, userId: string): Promise<object[]> {
  const rows = await db
    .selectFrom("gameReceipts")
    .select(["gameId", "receipt"])
    .where(sql`receipt #>> '{entry,author,id}'`, "=", userId)
    .orderBy("requestId")
    .execute();
  return rows.flatMap(({ gameId, receipt }) =>
    receipt.kind === "entry" ? [{ gameId, word: receipt.entry.word, meaning: receipt.entry.meaning }] : [],
  );
}

/** Their games are only marked, as others may still be playing them, or waiting for the podium. */
export function eraseMember(db: Database, userId: string): Promise<void> {
  return db.transaction().execute(async (transaction) => {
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
