import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { FILE_SIZE_LIMIT } from "../discord/files.js";
import { ClientError } from "../discord/index.js";
import type { Upload } from "../discord/model.js";

/** In the terminal, an attachment option takes a path. */
export function openFile(path: string): Upload | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    if (stats.size <= FILE_SIZE_LIMIT) return { name: basename(path), data: readFileSync(path) };
  } catch {
    return undefined;
  }
  throw new ClientError(`"${path}" is over Discord's 10 MiB.`);
}
