import { readSource } from "../../engine/index.js";
import { openOwn } from "../../engine/sources/source.js";

export async function* inChunks(content, size = 4096) {
  const bytes = Buffer.from(content);
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** Reads a file's content, and opens the source so that a test can see inside. */
export const sourceOf = async (content, options = {}) =>
  openOwn(await readSource(inChunks(content), options));
