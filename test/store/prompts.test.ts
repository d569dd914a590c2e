import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../store/database.js";
import { claimPrompt } from "../../store/prompts.js";
import { usePostgres } from "../support/servers.js";

const database = usePostgres();

test("a server gets each prompt once, even from several channels at a time, and then the oldest again", async () => {
  const { DATABASE_URL: url, COINWORD_NAMESPACE: namespace } = database();
  const open = () => openDatabase({ url, namespace, connections: 4, onError: console.error });
  const stores = await Promise.all([open(), open()]);
  onTestFinished(() => Promise.all(stores.map((db) => db.destroy())));
  const claim = (guildId, db = stores[0]) =>
    db.transaction().execute((transaction) => claimPrompt(transaction, guildId, Array.from("abcde")));

  expect(await claim("1")).toBe(0);
  const claimed = await Promise.all([...stores, ...stores].map((db) => claim("1", db)));
  expect(claimed.sort()).toEqual([1, 2, 3, 4]);
  expect([await claim("2"), await claim("1")]).toEqual([0, 0]);
});
