import { isUtf8 } from "node:buffer";
import { extname } from "node:path";
import type { StoredFile, Upload } from "./model.js";

export const FILE_SIZE_LIMIT = 10 * 1024 * 1024;

/** Discord goes by a file's name, whatever type its sender claims. */
const CONTENT_TYPES: Partial<Record<string, string>> = {
  ".csv": "text/csv",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".json": "application/json",
  ".md": "text/markdown",
  ".png": "image/png",
  ".txt": "text/plain",
  ".webp": "image/webp",
};

/** Stands in for Discord's content network. */
export class Files {
  readonly #files = new Map<string, StoredFile>();

  constructor(
    private readonly origin: string,
    private readonly nextId: () => string,
  ) {}

  add({ name, data, contentType }: Upload, description?: string): StoredFile {
    const id = this.nextId();
    const bytes = Buffer.from(data);
    const file = {
      id,
      name,
      description,
      url: `${this.origin}/attachments/${id}/${encodeURIComponent(name)}`,
      contentType: contentType ?? CONTENT_TYPES[extname(name).toLowerCase()] ?? "application/octet-stream",
      data: bytes,
      text: isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined,
    };
    this.#files.set(id, file);
    return file;
  }

  get(id: string): StoredFile | undefined {
    return this.#files.get(id);
  }
}
