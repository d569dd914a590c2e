import { once } from "node:events";
import { createServer } from "node:http";
import { LocalDiscord, type Options } from "./local-discord.js";

export { textOf } from "../text/message.js";
export type { Player } from "./client/player.js";
export { buttonsOf, menusOf } from "./controls.js";
export type { InteractionHandle } from "./interaction.js";
export type { Change, Channel, Message } from "./model.js";
export { ClientError } from "./refusal.js";
export type { LocalDiscord };

/** Starts Discord's gateway and REST API on a free loopback port. */
export async function startLocalDiscord(options: Options = {}): Promise<LocalDiscord> {
  // Idle connections stay open: closing one races with a client that is about to reuse it.
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return new LocalDiscord(server, options);
}
