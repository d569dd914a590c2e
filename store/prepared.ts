// Our queries are few and small, so parsing and planning them was most of Postgres's work.
import type { PostgresPool, PostgresPoolClient } from "kysely";
import type pg from "pg";

/** A pool whose connections each prepare a query with parameters once. Lists go as arrays, to keep the texts few. */
export function preparing(pool: pg.Pool): PostgresPool {
  const names = new Map<string, string>();
  const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>();

  function wrap(client: pg.PoolClient): PostgresPoolClient {
    function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
      if (values.length === 0) return client.query(text);
      if (!names.has(text)) names.set(text, `query ${names.size}`);
      return client.query({ name: names.get(text), text, values });
    }
    // Kysely's other form of `query` is for cursors, which we don't use.
    return { query: query as unknown as PostgresPoolClient["query"], release: () => client.release() };
  }

  return {
    async connect() {
      const client = await pool.connect();
      // Kysely knows a connection by its object.
      const wrapped = clients.get(client) ?? wrap(client);
      clients.set(client, wrapped);
      return wrapped;
    },
    end: () => pool.end(),
  };
}
