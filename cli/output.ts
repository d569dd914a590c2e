import { once } from "node:events";

/** Prints one result on standard output, waiting if the reader is behind. */
export async function printLine(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
}

/** Prints anything that is not a result. */
export function printNote(note: string): void {
  process.stderr.write(`${note}\n`);
}
