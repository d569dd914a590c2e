import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { download } from "../../messages/kit/download.js";

async function serve(respond) {
  const paths = [];
  const server = createServer((request, response) => paths.push(request.url) && respond(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, paths };
}

test("a file comes only from Discord or the configured API, and never by redirect", async () => {
  const other = await serve((_request, response) => response.end("secret"));
  const api = await serve(({ url }, response) =>
    url === "/moved" ? response.writeHead(302, { location: other.origin }).end() : response.end("words"),
  );
  const get = (url) => download(url, `${api.origin}/api`);
  expect(String(await get(`${api.origin}/file`))).toBe("words");
  for (const url of [other.origin, "nonsense"]) await expect(get(url)).rejects.toThrow("attached in Discord");
  await expect(get(`${api.origin}/moved`)).rejects.toThrow("couldn't download");
  expect(other.paths).toEqual([]);
});

test("a file is cut off at the size limit, whatever size it claimed", async () => {
  const { origin } = await serve((_request, response) => response.write(Buffer.alloc(10 * 2 ** 20 + 1)));
  await expect(download(origin, origin)).rejects.toThrow("up to 10 MB");
});
