import { Readable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { lastMigration, migrate } from "../migrate.js";
import { BOOKKEEPING, copyTarget, foreignKeysIn, listOf, quoted, tablesIn } from "./catalogue.js";
import { BadBackup, SUFFIXES, type BackupReader, type RowCounts, type Store } from "./format.js";

/** A bot lists its servers as soon as it starts, and again every hour, so these rows are nobody's loss. */
const REFILLED = ["servers"];

/** Postgres's classes for a bad value and a broken constraint, then its code for a missing column. */
const MISFIT = /^(22|23|42703)/;

export class OccupiedDatabase extends Error {}

/**
 * Restores in one transaction: after an error, close the client, and nothing has changed. A table that somebody
 * added by hand has no migration to make it, so it is left out and named to `onStranger`.
 */
export async function load(
  client: pg.Client,
  namespace: string,
  stores: Store[],
  backup: BackupReader,
  onStranger: (table: string) => void,
): Promise<RowCounts> {
  await client.query(
    "begin; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0",
  );
  for (const suffix of SUFFIXES) await refuseIfOccupied(client, namespace + suffix);
  const counts: RowCounts = {};
  for (const store of stores) {
    const schema = namespace + store.suffix;
    await dropEmptyTables(client, schema);
    await migrate(client, schema, store.migration);
    counts[schema] = await fill(client, schema, store, backup, onStranger).catch((cause: unknown) => {
      const isMisfit = cause instanceof pg.DatabaseError && MISFIT.test(cause.code ?? "");
      throw isMisfit ? new BadBackup("damaged", { cause }) : cause;
    });
    await migrate(client, schema);
  }
  await backup.finish();
  await client.query("commit");
  return counts;
}

async function refuseIfOccupied(client: pg.Client, schema: string): Promise<void> {
  await lastMigration(client, schema);
  for (const { name } of await tablesIn(client, schema)) {
    if (REFILLED.includes(name)) continue;
    const { rowCount } = await client.query(`select from ${quoted(schema, name)} limit 1`);
    if (rowCount) throw new OccupiedDatabase(`This database already holds data, in ${schema}.${name}`);
  }
}

/** Starting Coinword makes the tables, and perhaps at a later migration than the backup's. */
async function dropEmptyTables(client: pg.Client, schema: string): Promise<void> {
  if (!(await lastMigration(client, schema))) return;
  const names = (await tablesIn(client, schema)).map(({ name }) => name);
  const tables = listOf(schema, [...names, ...BOOKKEEPING]);
  await client.query(`lock table ${tables}`);
  // A running bot may have written something since we looked.
  await refuseIfOccupied(client, schema);
  await client.query(`drop table ${tables}`);
}

async function fill(
  client: pg.Client,
  schema: string,
  store: Store,
  backup: BackupReader,
  onStranger: (table: string) => void,
): Promise<number> {
  // Without its foreign keys, a schema takes its tables in any order, and much faster.
  const keys = await foreignKeysIn(client, schema);
  for (const { table, name } of keys) {
    await client.query(`alter table ${quoted(schema, table)} drop constraint ${quoted(name)}`);
  }
  const ours = (await tablesIn(client, schema)).map(({ name }) => name);
  let count = 0;
  for (const table of store.tables) {
    if (!ours.includes(table.name)) {
      onStranger(table.name);
      await finished(Readable.from(backup.part()).resume());
      continue;
    }
    const rows = client.query(copyFrom(`copy ${copyTarget(schema, table)} from stdin`));
    await pipeline(backup.part(), rows);
    count += rows.rowCount;
    await client.query(`analyze ${quoted(schema, table.name)}`);
  }
  for (const { table, name, definition } of keys) {
    await client.query(`alter table ${quoted(schema, table)} add constraint ${quoted(name)} ${definition}`);
  }
  for (const [name, value] of Object.entries(store.sequences)) {
    await client.query("select setval(to_regclass($1), $2)", [quoted(schema, name), value]);
  }
  return count;
}
