// A user's file, between its download and the heavy job that reads it.
import { sql } from "kysely";
import type { Database } from "./database.js";

export async function saveUpload(db: Database, requestId: string, content: Uint8Array): Promise<void> {
  await db
    .insertInto("uploads")
    .values({ requestId, content })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function findUpload(db: Database, requestId: string): Promise<Uint8Array | undefined> {
  const query = db.selectFrom("uploads").select("content").where("requestId", "=", requestId);
  return (await query.executeTakeFirst())?.content;
}

/** By then their interactions have expired. */
export async function forgetOldUploads(db: Database): Promise<void> {
  await sql`delete from uploads where saved_at < now() - interval '20 minutes'`.execute(db);
}
