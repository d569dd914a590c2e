// A server's data goes 30 days after it removes the bot. Only a connected bot can tell, so an outage erases nothing.
import { Events, Status, type Client } from "discord.js";
import { eraseServersLeftBefore, markOthersLeft, markPresent } from "../store/servers.js";
import type { BotServices } from "./respond.js";

const HOUR_MS = 3_600_000;
const KEEP_MS = 30 * 24 * HOUR_MS;

export const isConnected = (client: Client): boolean =>
  client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready);

/** The returned function stops it. */
export function keepRollCall(client: Client, { db, log, now }: BotServices): () => Promise<void> {
  async function callRoll(): Promise<void> {
    if (!isConnected(client)) return;
    // The cache includes servers that are merely unavailable.
    const present = [...client.guilds.cache.keys()];
    const shards = { count: client.options.shardCount ?? 1, ids: [...client.ws.shards.keys()] };
    await markPresent(db, present);
    await markOthersLeft(db, shards, present, now());
    await eraseServersLeftBefore(db, shards, now() - KEEP_MS);
  }

  let calling = Promise.resolve();
  function callNext(): void {
    calling = calling
      .then(callRoll)
      .catch((error: unknown) => log.warn({ error }, "Could not list the servers"));
  }

  client.on(Events.ClientReady, callNext).on(Events.GuildCreate, callNext).on(Events.GuildDelete, callNext);
  const timer = setInterval(callNext, HOUR_MS);
  return () => {
    clearInterval(timer);
    return calling;
  };
}
