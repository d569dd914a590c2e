import { gzipSync } from "node:zlib";
import type { Attachment } from "./message.js";

/** Discord takes 10 MiB a file. */
const LARGEST_PLAIN_FILE = 8_000_000;

/** Text of any length as a file, compressed if need be. */
export function attachable(name: string, text: string): Attachment {
  const isLarge = Buffer.byteLength(text) > LARGEST_PLAIN_FILE;
  return isLarge ? { name: `${name}.gz`, content: gzipSync(text) } : { name, content: text };
}
