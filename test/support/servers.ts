// Real Postgres and Redis servers, on loopback, for one test file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { freePort, startEmbeddedPostgres } from "../../cli/postgres/index.js";
import { requireProgram } from "./programs.js";

export const BACK_ENDS = ["Postgres", "Redis"];

const makeFolder = () => mkdtempSync(join(tmpdir(), "coinword-test-"));
const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** An empty folder that goes when the test ends. */
export function scratchFolder() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** Runs Postgres for the whole file. Each call of the result gives settings for an empty namespace in it. */
export function usePostgres() {
  let folder, postgres;
  let namespaces = 0;
  beforeAll(async () => {
    folder = makeFolder();
    postgres = await startEmbeddedPostgres(folder);
  });
  afterAll(async () => {
    await postgres?.stop();
    removeFolder(folder);
  });
  return () => ({ DATABASE_URL: postgres.url, COINWORD_NAMESPACE: `test_${++namespaces}` });
}

/** The setting that puts the queue on a back end. For Redis, it starts a server for this test. */
export async function queueOn(backEnd, context) {
  if (backEnd === "Postgres") return { REDIS_URL: "" };
  const program = requireProgram(context, "redis-server");
  const port = await freePort();
  const server = spawn(program, ["--port", String(port), "--bind", "127.0.0.1", "--save", ""]);
  context.onTestFinished(async () => {
    server.kill();
    await once(server, "exit");
  });
  let output = "";
  server.stdout.on("data", (chunk) => (output += chunk));
  await until(() => output.includes("Ready to accept connections"));
  return { REDIS_URL: `redis://127.0.0.1:${port}` };
}

/** Waits for something truthy, and gives it. */
export const until = (find) => vi.waitUntil(find, { timeout: 30_000, interval: 10 });
