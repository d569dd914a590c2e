// The engines' only I/O: reading the word data that the build compiled into data/.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { unpackTables, type Tables } from "./tables.js";

const require = createRequire(import.meta.url);

export function loadTables<Shape extends Tables<Shape>>(name: string): Shape {
  return unpackTables(readFileSync(locate(name))) as Shape;
}

function locate(name: string): string {
  try {
    return require.resolve(`#data/${name}.bin`);
  } catch (cause) {
    throw new Error(`The word data "${name}" is missing. Run "npm run build".`, { cause });
  }
}

/** Defers a load until its first use, and keeps the result. */
export function once<Value extends object>(load: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= load());
}
