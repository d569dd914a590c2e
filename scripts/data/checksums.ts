// The list by which `coinword doctor` knows that the word data is all there, and whole.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

export function writeChecksums(folder: URL, names: string[]): void {
  const checksums = names.map((name) => {
    const file = new URL(`${name}.bin`, folder);
    const checksum = existsSync(file) ? createHash("sha256").update(readFileSync(file)).digest("hex") : null;
    return [`${name}.bin`, checksum];
  });
  writeFileSync(new URL("checksums.json", folder), JSON.stringify(Object.fromEntries(checksums), null, 2));
}
