import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { lastMigration } from "../migrate.js";
import { copyTarget, listOf, sequencesIn, tablesIn } from "./catalogue.js";
import { END_OF_PART, manifestOf, SUFFIXES, type RowCounts, type Store } from "./format.js";

/** Streams a namespace and its playground as they stood at one moment. If there is neither, it writes nothing. */
export async function dump(client: pg.Client, namespace: string, file: Writable): Promise<RowCounts> {
  // The settings are those that any other server can read back exactly, whatever this one prefers.
  await client.query(`
    begin isolation level repeatable read read only;
    set local datestyle = iso; set local intervalstyle = postgres; set local extra_float_digits = 3;
    set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`);
  const stores: Store[] = [];
  for (const suffix of SUFFIXES) {
    const schema = namespace + suffix;
    const migration = await lastMigration(client, schema);
    if (!migration) continue;
    const tables = await tablesIn(client, schema);
    const names = tables.map(({ name }) => name);
    // This holds up nothing but a migration.
    await client.query(`lock table ${listOf(schema, names)} in access share mode`);
    stores.push({ suffix, migration, tables, sequences: await sequencesIn(client, schema) });
  }

  const counts: RowCounts = {};
  async function* parts(): AsyncIterable<Buffer | string> {
    yield manifestOf(stores);
    for (const { suffix, tables } of stores) {
      const schema = namespace + suffix;
      counts[schema] = 0;
      for (const table of tables) {
        const rows = client.query(copyTo(`copy ${copyTarget(schema, table)} to stdout`));
        yield* rows;
        counts[schema] += rows.rowCount;
        yield END_OF_PART;
      }
    }
  }
  if (stores.length > 0) await pipeline(parts, createGzip(), file);
  await client.query("commit");
  return counts;
}
