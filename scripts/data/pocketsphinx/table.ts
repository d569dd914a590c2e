// The committed extract of pocketsphinx's US English model: packed tables, compressed with Brotli.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { packTables, unpackTables } from "../../../engine/data/tables.js";

export interface SpeechTable {
  /** Folded words between spaces, commonest first. The empty word is the end of a sentence. */
  words: Uint8Array;
  /** One for each word of the language model. The words after those are only in the pronouncing dictionary. */
  wordCosts: Uint8Array;
  /** How many followers each word has. The next two tables list them all, word after word. */
  followerCounts: Uint16Array;
  /** A follower's number, less that of the follower before it. */
  followerGaps: Uint16Array;
  followerCosts: Uint8Array;
}

const FILE = new URL("en-us.bin.br", import.meta.url);

export function readSpeechTable(): SpeechTable {
  return unpackTables(brotliDecompressSync(readFileSync(FILE))) as unknown as SpeechTable;
}

export function writeSpeechTable(table: SpeechTable): void {
  writeFileSync(FILE, brotliCompressSync(packTables(table)));
}
