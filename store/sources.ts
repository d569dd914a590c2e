// A server's own word sources.
import { sql, type Insertable, type Selectable } from "kysely";
import type { Database } from "./database.js";
import type { Tables } from "./schema.js";

export type SourceSummary = Pick<Selectable<Tables["sources"]>, "name" | "kind" | "words">;

export interface SourceKey {
  guildId: string;
  name: string;
}

export function sourcesOf(db: Database, guildId: string): Promise<SourceSummary[]> {
  const query = db.selectFrom("sources").select(["name", "kind", "words"]);
  return query.where("guildId", "=", guildId).orderBy("name").execute();
}

/** Refuses a name that another request has taken, and a source past the server's allowance. */
export function saveSource(
  db: Database,
  source: Insertable<Tables["sources"]>,
  most: number,
): Promise<"nameTaken" | "tooMany" | undefined> {
  const { guildId, name, version } = source;
  return db.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtext(${`sources of ${guildId}`}))`.execute(transaction);
    const all = transaction.selectFrom("sources").select(["name", "version"]).where("guildId", "=", guildId);
    const others = await all.execute();
    const namesake = others.find((other) => other.name === name);
    if (namesake) return namesake.version === version ? undefined : "nameTaken";
    if (others.length >= most) return "tooMany";
    await transaction.insertInto("sources").values(source).execute();
    return undefined;
  });
}

export function findSource(
  db: Database,
  { guildId, name }: SourceKey,
): Promise<{ version: string; packed: Uint8Array } | undefined> {
  const query = db.selectFrom("sources").select(["version", "packed"]);
  return query.where((row) => row.and({ guildId, name })).executeTakeFirst();
}

/** The words that were coined from a source when it was added, for games to use. */
export async function promptsOf(db: Database, { guildId, name }: SourceKey): Promise<string[] | undefined> {
  const query = db.selectFrom("sources").select("prompts");
  return (await query.where((row) => row.and({ guildId, name })).executeTakeFirst())?.prompts;
}

export async function deleteSource(db: Database, { guildId, name }: SourceKey): Promise<void> {
  await db
    .deleteFrom("sources")
    .where((row) => row.and({ guildId, name }))
    .execute();
}
