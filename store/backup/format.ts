// A backup is gzipped text: a manifest in JSON, then the rows of each table that it lists, in COPY's text format.
// A form feed ends each part, and both JSON and COPY escape any other. Every earlier VERSION must stay readable.
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { MIGRATION_NAMES } from "../migrate.js";

const FORMAT = "coinword-backup";
const VERSION = 1;
const MOST_MANIFEST_BYTES = 2 ** 20;

export const END_OF_PART = "\f";

/** What follows the namespace in the names of its two schemas. */
export const SUFFIXES = ["", "_playground"] as const;

const HEADING = z.object({ format: z.literal(FORMAT), version: z.number() });

const STORE = z.object({
  suffix: z.enum(SUFFIXES),
  migration: z.string(),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()).min(1) })),
  sequences: z.record(z.string(), z.string().regex(/^\d+$/)),
});

export type Store = z.infer<typeof STORE>;

/** How many rows were copied, for each schema. */
export type RowCounts = Record<string, number>;

export const manifestOf = (stores: Store[]): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, madeAt: new Date(), stores })}\n${END_OF_PART}`;

const PROBLEMS = {
  empty: "This file is empty.",
  foreign: "This is not a backup as Coinword wrote it.",
  newer: "This backup is from a newer release of Coinword: upgrade first.",
  short: "This backup is cut short.",
  damaged: "This backup is damaged.",
};

type Problem = keyof typeof PROBLEMS;

export class BadBackup extends Error {
  constructor(problem: Problem, options?: ErrorOptions) {
    super(PROBLEMS[problem], options);
  }
}

export class BackupReader {
  readonly #gunzip = createGunzip();
  readonly #chunks = this.#gunzip[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  #unread: Buffer | undefined;

  constructor(file: Readable) {
    // Whoever reads next gets the error.
    pipeline(file, this.#gunzip, () => undefined);
  }

  /** Reads the manifest. Call it first. */
  async stores(): Promise<Store[]> {
    const manifest = await this.#manifest();
    const { data: heading } = HEADING.safeParse(manifest);
    if (!heading) throw new BadBackup("foreign");
    if (heading.version > VERSION) throw new BadBackup("newer");
    const { data } = z.object({ stores: z.array(STORE).min(1) }).safeParse(manifest);
    if (!data) throw new BadBackup("damaged");
    if (data.stores.some(({ migration }) => !MIGRATION_NAMES.includes(migration)))
      throw new BadBackup("newer");
    return data.stores;
  }

  async *part(ifUnended: Problem = "short"): AsyncIterable<Buffer> {
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      const end = chunk.indexOf(END_OF_PART);
      if (end >= 0 && end + 1 < chunk.length) this.#unread = chunk.subarray(end + 1);
      if (end !== 0) yield end < 0 ? chunk : chunk.subarray(0, end);
      if (end >= 0) return;
    }
    throw new BadBackup(ifUnended);
  }

  /** Only at the very end does gzip's checksum vouch for all that came before. */
  async finish(): Promise<void> {
    if (await this.#next()) throw new BadBackup("damaged");
  }

  async #manifest(): Promise<unknown> {
    let text = Buffer.alloc(0);
    for await (const chunk of this.part("foreign")) {
      text = Buffer.concat([text, chunk]);
      if (text.length > MOST_MANIFEST_BYTES) break;
    }
    try {
      return JSON.parse(text.toString());
    } catch (cause) {
      throw new BadBackup("foreign", { cause });
    }
  }

  async #next(): Promise<Buffer | undefined> {
    const unread = this.#unread;
    this.#unread = undefined;
    try {
      return unread ?? (await this.#chunks.next()).value;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      if (!code?.startsWith("Z_")) throw cause;
      if (message === "incorrect header check") throw new BadBackup("foreign", { cause });
      if (code !== "Z_BUF_ERROR") throw new BadBackup("damaged", { cause });
      throw new BadBackup(this.#gunzip.bytesWritten === 0 ? "empty" : "short", { cause });
    }
  }
}
