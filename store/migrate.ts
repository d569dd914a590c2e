import {
  DEFAULT_MIGRATION_TABLE,
  Kysely,
  Migrator,
  PostgresDialect,
  sql,
  type Migration,
  type PostgresPool,
} from "kysely";
import pg from "pg";
import { MIGRATIONS } from "./migrations/index.js";

export const MIGRATION_NAMES = Object.keys(MIGRATIONS).sort();

export class NewerDatabase extends Error {
  constructor() {
    super("its data is from a newer release of Coinword, and has been left untouched");
  }
}

/**
 * Brings a schema up to date, or up to the migration `last`. A pool lends a connection for a transaction of its
 * own. A client must be in a transaction already.
 */
export async function migrate(
  database: pg.Pool | pg.Client,
  namespace: string,
  last?: string,
): Promise<void> {
  const migrations = Object.entries(MIGRATIONS).map(([name, statements]): [string, Migration] => [
    name,
    {
      async up(target) {
        await sql`set local search_path to ${sql.id(namespace)}`.execute(target);
        await sql.raw(statements).execute(target);
      },
    },
  ]);
  const isPool = database instanceof pg.Pool;
  const migrator = new Migrator({
    db: new Kysely({ dialect: new PostgresDialect({ pool: isPool ? database : poolOf(database) }) }),
    disableTransactions: !isPool,
    migrationTableSchema: namespace,
    provider: { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) },
  });
  const { error } = await (last ? migrator.migrateTo(last) : migrator.migrateToLatest());
  if (!(error instanceof Error)) return;
  throw /previously executed migration .* is missing/.test(error.message) ? new NewerDatabase() : error;
}

function poolOf(client: pg.Client): PostgresPool {
  const lent = { query: client.query.bind(client), release: () => undefined };
  return { connect: () => Promise.resolve(lent), end: () => Promise.resolve() };
}

/** The last migration that a schema has had, if any. This only reads, and throws if we don't know them all. */
export async function lastMigration(client: pg.Client, namespace: string): Promise<string | undefined> {
  const table = `${pg.escapeIdentifier(namespace)}.${DEFAULT_MIGRATION_TABLE}`;
  const found = await client.query("select where to_regclass($1) is not null", [table]);
  if (!found.rowCount) return undefined;
  const { rows } = await client.query<{ name: string }>(`select name from ${table}`);
  const names = rows.map(({ name }) => name).sort();
  if (names.some((name) => !MIGRATION_NAMES.includes(name))) throw new NewerDatabase();
  return names.at(-1);
}
