import type { IncomingMessage } from "node:http";
import type { Upload } from "../model.js";
import { Refusal } from "../refusal.js";
import type { Body } from "./route.js";

const REQUEST_SIZE_LIMIT = 25 * 1024 * 1024;

/** Reads a JSON body, or a multipart one of `payload_json` and files. */
export async function readBody(request: IncomingMessage): Promise<Body> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= REQUEST_SIZE_LIMIT) chunks.push(chunk);
  }
  if (size > REQUEST_SIZE_LIMIT) throw new Refusal("tooLarge");

  const bytes = Buffer.concat(chunks);
  const contentType = request.headers["content-type"] ?? "";
  try {
    if (contentType.startsWith("multipart/")) return await readForm(bytes, contentType);
    return { json: size > 0 ? JSON.parse(bytes.toString()) : {}, uploads: new Map() };
  } catch {
    throw new Refusal("invalidJson");
  }
}

async function readForm(bytes: Buffer, contentType: string): Promise<Body> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Discouraged for bodies of unbounded size; this one is bounded.
  const form = await new Response(bytes, { headers: { "content-type": contentType } }).formData();
  const uploads = new Map<string, Upload>();
  let json: unknown = {};
  for (const [field, value] of form) {
    if (typeof value !== "string") {
      const data = new Uint8Array(await value.arrayBuffer());
      uploads.set(field.replace(/^files\[(\d+)\]$/, "$1"), { name: value.name, data });
    } else if (field === "payload_json") {
      json = JSON.parse(value);
    }
  }
  return { json, uploads };
}
