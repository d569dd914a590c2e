// How often each word has been tried in a server. Nothing here says by whom.
import { sql } from "kysely";
import type { Database } from "./database.js";

/** Beyond these, a server's least tried words are left out of its figures. */
const MOST_READ = 100_000;

/** `words` are distinct. A request counts once, however often its job runs. */
export async function countAttempts(
  db: Database,
  guildId: string,
  requestId: string,
  words: string[],
): Promise<void> {
  if (words.length === 0) return;
  // In one order, so that two requests can't deadlock.
  await sql`
    with counted as (
      insert into counted_requests (request_id) values (${requestId}) on conflict do nothing returning 1
    )
    insert into wishes (guild_id, word, count)
    select ${guildId}, word, 1 from counted, unnest(${words}::text[]) as word order by word
    on conflict (guild_id, word) do update set count = wishes.count + 1
  `.execute(db);
}

/** No job runs this long after its request. */
export async function forgetCountedRequests(db: Database): Promise<void> {
  await sql`delete from counted_requests where counted_at < now() - interval '1 hour'`.execute(db);
}

export async function attemptsIn(db: Database, guildId: string): Promise<Map<string, number>> {
  const query = db.selectFrom("wishes").select(["word", "count"]).where("guildId", "=", guildId);
  const rows = await query.orderBy("count", "desc").orderBy("word").limit(MOST_READ).execute();
  return new Map(rows.map(({ word, count }) => [word, count]));
}
