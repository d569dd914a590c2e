import { once } from "node:events";
import { Events, GatewayIntentBits, Routes } from "discord.js";
import { expect, it } from "vitest";
import WebSocket from "ws";
import { cafe, clientFor, connect, localDiscord, serve } from "../bots.js";

it("lets discord.js log in, and keeps its caches up to date", async () => {
  const { discord, client } = await cafe();
  const [[guild], other] = await Promise.all([once(client, Events.GuildCreate), discord.addGuild()]);
  expect(guild.channels.cache.has(other.id)).toBe(true);
  expect(client.user.id).toBe(discord.applicationId);
  expect(client.guilds.cache.get(discord.channel.guildId).name).toBe("Playground");
  expect(discord).toMatchObject({ intents: GatewayIntentBits.Guilds, registrations: 1, refusals: [] });
  expect(discord.requests[0]).toEqual({ method: "GET", path: "/gateway/bot" });
});

it("refuses a wrong token", async () => {
  const { discord } = await localDiscord();
  await expect(clientFor(discord).login("wrong")).rejects.toMatchObject({ code: "TokenInvalid" });
});

it.each([
  ["a wrong token", { token: "wrong" }, 4004],
  ["a privileged intent", { intents: GatewayIntentBits.MessageContent }, 4014],
  ["a malformed identity", { intents: "all" }, 4002],
])("closes the gateway on %s", async (_name, identity, code) => {
  const { discord, rest } = await localDiscord();
  const socket = new WebSocket((await rest.get(Routes.gatewayBot())).url);
  await once(socket, "message");
  socket.send(JSON.stringify({ op: 2, d: { token: discord.token, intents: 1, ...identity } }));
  expect((await once(socket, "close"))[0]).toBe(code);
  expect(discord.refusals).toMatchObject([{ method: "GATEWAY", code }]);
});

it("keeps messages and command ids while the bot is away", async () => {
  const { discord, client } = await cafe();
  const ann = discord.user("Ann");
  const board = await ann.type("/board").answered;
  const ids = discord.commands.map(({ id }) => id);
  await client.destroy();

  const back = discord.ready().then(() => discord.intents);
  expect(discord.isReady).toBe(false);
  await connect(discord, serve);
  await back;
  await ann.click(board, "sit").answered;
  expect(board.content).toBe(`Seated: <@${ann.id}>`);
  expect(discord.commands.map(({ id }) => id)).toEqual(ids);
});

it("releases everyone who is waiting when it closes", async () => {
  const { discord } = await localDiscord();
  const waits = Promise.allSettled([discord.ready(), discord.user("Ann").command("echo").answered]);
  await discord.close();
  expect((await waits).map(({ reason }) => reason.message)).toEqual(
    Array(2).fill("The local Discord has closed."),
  );
});

it("fails the next matching requests on demand, and only those", async () => {
  const { discord, rest } = await localDiscord();
  const post = () => rest.post(Routes.channelMessages(discord.channel.id), { body: { content: "hi" } });
  discord.failNext({ method: "POST", path: "/messages", status: 403, code: 50013, times: 2 });
  await rest.get(Routes.user());
  await expect(post()).rejects.toMatchObject({ status: 403, code: 50013 });
  await expect(post()).rejects.toMatchObject({ code: 50013 });
  discord.failNext({ status: 429 });
  await post();
  expect(discord.messages()).toHaveLength(1);
  expect(discord.refusals).toEqual([]);
});
