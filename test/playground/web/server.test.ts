import { once } from "node:events";
import { get } from "node:http";
import { Routes } from "discord.js";
import { expect, it, onTestFinished } from "vitest";
import WebSocket from "ws";
import { startWebPage } from "../../../playground/web/index.js";
import { localDiscord } from "../bots.js";

async function serve(discord, port = 0) {
  const page = await startWebPage(discord, { port });
  onTestFinished(() => page.close());
  return new URL(page.url);
}

async function statusOf(url, headers) {
  const [response] = await once(get(url, { headers }), "response");
  return response.resume().statusCode;
}

it("serves its own page, under either name for loopback", async () => {
  const url = await serve((await localDiscord()).discord);
  expect(url.hostname).toBe("127.0.0.1");
  expect(await statusOf(url, { origin: url.origin })).toBe(200);
  expect(await statusOf(url, { host: `localhost:${url.port}` })).toBe(200);
  expect(await statusOf(new URL("/package.json", url))).toBe(404);
});

it.each([
  { origin: "https://elsewhere.test" },
  { origin: "http://127.0.0.1:1" },
  { origin: "null" },
  { host: "elsewhere.test" },
  { host: "localhost.elsewhere.test", origin: "http://localhost.elsewhere.test" },
])("refuses a request or a socket with %j", async (headers) => {
  const url = await serve((await localDiscord()).discord);
  expect(await statusOf(url, headers)).toBe(403);
  await expect(once(new WebSocket(url, { headers }), "open")).rejects.toThrow("401");
});

it("picks another port when its own is taken", async () => {
  const { discord } = await localDiscord();
  const first = await serve(discord);
  const second = await serve(discord, Number(first.port));
  expect(second.port).not.toBe(first.port);
  expect(await statusOf(second)).toBe(200);
});

it("closes a socket that talks nonsense", async () => {
  const socket = new WebSocket(await serve((await localDiscord()).discord));
  await once(socket, "open");
  socket.send("{");
  expect((await once(socket, "close"))[0]).toBe(1007);
});

it("serves an attached page as a download", async () => {
  const { discord, rest } = await localDiscord();
  const files = [{ name: "page.html", data: "<h1>hi</h1>" }];
  const { attachments } = await rest.post(Routes.channelMessages(discord.channel.id), { files });
  const { headers } = await fetch(new URL(`/files/${attachments[0].id}`, await serve(discord)));
  expect(Object.fromEntries(headers)).toMatchObject({
    "content-type": "text/plain",
    "content-disposition": "attachment",
  });
});
