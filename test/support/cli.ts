import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ENTRY_POINT = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** Runs the built `coinword` command to its end. */
export function coinword(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [ENTRY_POINT, ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  const lines = stdout.split("\n").slice(0, -1);
  return { status, stdout, stderr, lines, records: () => lines.map((line) => JSON.parse(line)) };
}
