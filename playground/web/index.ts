import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";
import type { LocalDiscord } from "../discord/index.js";
import { isOwnRequest } from "./guard.js";
import { serve } from "./serve.js";
import { Tab } from "./tab.js";
import { Table } from "./table.js";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 2011;

export interface WebPageOptions {
  /** Commands for the empty channel to offer. One that ends in a colon or a space is left for the player to finish. */
  readonly suggestions?: readonly string[];
  /** Tried first; if it is taken, any free port serves. */
  readonly port?: number;
}

export interface WebPage {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves the local Discord's default channel as a chat page, on loopback. */
export async function startWebPage(discord: LocalDiscord, options: WebPageOptions = {}): Promise<WebPage> {
  const server = createServer((request, response) => void serve(discord, request, response));
  await listen(server, options.port ?? USUAL_PORT).catch(() => listen(server, 0));

  const table = new Table(discord, options.suggestions ?? []);
  const sockets = new WebSocketServer({
    server,
    verifyClient: ({ req }: { req: IncomingMessage }) => isOwnRequest(req),
  });
  sockets.on("connection", (socket) => new Tab(socket, table));
  discord.on("status", table.showRooms);

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      discord.off("status", table.showRooms);
      for (const socket of sockets.clients) socket.terminate();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}
