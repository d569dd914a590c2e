// Which servers have the bot, and erasing those that no longer do.
import { sql, type RawBuilder } from "kysely";
import type { Database } from "./database.js";
import type { Tables } from "./schema.js";

export interface Shards {
  count: number;
  ids: number[];
}

type TableOfServers = {
  [Name in keyof Tables]: "guildId" extends keyof Tables[Name] ? Name : never;
}[keyof Tables];

/** A record, so that a new table with a server's id doesn't compile until it is listed. The rest cascade. */
const ERASED: Record<TableOfServers, true> = {
  games: true,
  usedPrompts: true,
  standings: true,
  definitions: true,
  ratings: true,
  settings: true,
  schedules: true,
  sources: true,
  wishes: true,
  surveyAnswers: true,
  servers: true,
};

const isOn = ({ count, ids }: Shards): RawBuilder<boolean> =>
  sql`(guild_id::bigint >> 22) % ${count} = any(${ids}::bigint[])`;

export async function markPresent(db: Database, guildIds: string[]): Promise<void> {
  await sql`
    insert into servers (guild_id) select unnest(${guildIds}::text[])
    on conflict (guild_id) do update set left_at = null where servers.left_at is not null
  `.execute(db);
}

/** `present` is every server that these shards have, so any other of theirs has removed the bot. */
export async function markOthersLeft(
  db: Database,
  shards: Shards,
  present: string[],
  now: number,
): Promise<void> {
  await db
    .updateTable("servers")
    .set({ leftAt: new Date(now) })
    .where("leftAt", "is", null)
    .where(isOn(shards))
    .where(sql<boolean>`guild_id not in (select unnest(${present}::text[]))`)
    .execute();
}

export function eraseServersLeftBefore(db: Database, shards: Shards, time: number): Promise<void> {
  return db.transaction().execute(async (transaction) => {
    const departed = transaction.selectFrom("servers").select("guildId").where("leftAt", "<", new Date(time));
    for (const { guildId } of await departed.where(isOn(shards)).forUpdate().execute()) {
      for (const table of Object.keys(ERASED) as TableOfServers[]) {
        await transaction.deleteFrom(table).where("guildId", "=", guildId).execute();
      }
    }
  });
}
