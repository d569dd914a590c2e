import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { LocalDiscord } from "../discord/index.js";
import { isOwnRequest, SECURITY_HEADERS } from "./guard.js";
import { isImage } from "./message-view.js";

// Found from the package's root, which is the same whether this runs built or from source.
const BUILT_PAGE = join(dirname(createRequire(import.meta.url).resolve("#package")), "dist", "page");

const ASSETS = new Map([
  ["/", { name: "index.html", type: "text/html" }],
  ["/main.js", { name: "main.js", type: "text/javascript" }],
  ["/main.css", { name: "main.css", type: "text/css" }],
]);

/** Serves the built page, and the files attached to the channel's messages. */
export async function serve(
  discord: LocalDiscord,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const send = (status: number, body: string | Uint8Array, headers = {}): void => {
    response.writeHead(status, { ...SECURITY_HEADERS, "content-type": "text/plain", ...headers }).end(body);
  };
  if (!isOwnRequest(request)) {
    send(403, "The playground answers only its own page.");
    return;
  }

  const [path] = (request.url ?? "").split("?");
  const asset = ASSETS.get(path);
  if (asset) {
    const body = await readFile(join(BUILT_PAGE, asset.name)).catch(() => undefined);
    if (!body) {
      send(503, "The page has not been built. Run: npm run build:page");
      return;
    }
    send(200, body, { "content-type": `${asset.type}; charset=utf-8` });
    return;
  }

  const file = discord
    .messages()
    .flatMap(({ files }) => files)
    .find(({ id }) => path === `/files/${id}`);
  if (!file) {
    send(404, "There is nothing here.");
    return;
  }
  // Anything but a plain image is a download, so that no file can run as a page of ours.
  send(
    200,
    file.data,
    isImage(file) ? { "content-type": file.contentType } : { "content-disposition": "attachment" },
  );
}
