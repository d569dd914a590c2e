// The one reader of users' words: a list, a list with counts, or running text.
import { setImmediate } from "node:timers/promises";
import { InputError } from "../errors.js";
import { decodeText, type OnNote } from "./decode.js";
import { layoutOf, quoted } from "./layout.js";
import { countRows } from "./list.js";
import { PairCounts } from "./pairs.js";
import { readRows, sampleRows, WHOLE_LINE } from "./rows.js";
import { TextCounter } from "./running-text.js";
import { isOneWord, sourceSpelling } from "./spelling.js";
import type { Tally } from "./tally.js";

/** A word list, a list with counts, or running text. */
export type SourceKind = "list" | "counts" | "text";

export interface ReadOptions {
  /** Hears whatever had to be assumed or left out, a sentence or two at a time. */
  onNote?: OnNote;
  /** What the file is, where that is known: a list, with or without counts, or running text. */
  as?: "list" | "text";
}

export interface FileWords {
  kind: SourceKind;
  tally: Tally;
  /** As `PairCounts` lists them. */
  pairs?: Uint32Array;
}

/** The kind of file is judged from this many characters. */
const OPENING = 1 << 15;
const PIECE = 1 << 16;

/** Word pairs serve only the splitter, and take about as long to count as the words. */
export async function readWords(
  bytes: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  withPairs: boolean,
): Promise<FileWords> {
  const chunks = decodeText(inTurns(bytes), options.onNote)[Symbol.asyncIterator]();
  try {
    const words = await readText(chunks, options, withPairs);
    if (words.tally.words.length === 0) throw new InputError("There are no words in this file.");
    return words;
  } finally {
    // After a refusal, this stops the download or closes the file.
    await chunks.return?.();
  }
}

/** Lets the event loop turn between pieces, so that a file already in memory doesn't hold up a worker. */
async function* inTurns(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const chunk of bytes) {
    for (let start = 0; start < chunk.length; start += PIECE) {
      yield chunk.subarray(start, start + PIECE);
      await setImmediate();
    }
  }
}

async function readText(
  chunks: AsyncIterator<string>,
  { as, onNote }: ReadOptions,
  withPairs: boolean,
): Promise<FileWords> {
  const { opening, text } = await peek(chunks);
  if (opening === "") throw new InputError("This file is empty.");

  const layout = as === "text" ? undefined : layoutOf(opening, as === "list");
  if (layout) {
    for (const doubt of layout.doubts) onNote?.(doubt);
    const tally = await countRows(readRows(text, opening, layout.separator), layout, onNote);
    return { kind: layout.counts ? "counts" : "list", tally };
  }
  if (as === "list") throw notAList(opening);

  const pairs = withPairs ? new PairCounts() : undefined;
  const counter = new TextCounter(pairs);
  for await (const piece of text) counter.add(piece);
  return { kind: "text", tally: counter.finish(), pairs: pairs?.list() };
}

/** The opening, in whole lines and the same however the chunks fall, and then all the text from its start. */
async function peek(
  chunks: AsyncIterator<string>,
): Promise<{ opening: string; text: AsyncIterable<string> }> {
  let seen = "";
  while (seen.length <= OPENING) {
    const next = await chunks.next();
    if (next.done) break;
    seen += next.value;
  }
  async function* text(): AsyncIterable<string> {
    yield seen;
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) yield next.value;
  }
  if (seen.length <= OPENING) return { opening: seen, text: text() };
  const lineEnd = Math.max(seen.lastIndexOf("\n", OPENING), seen.lastIndexOf("\r", OPENING));
  return { opening: seen.slice(0, lineEnd > OPENING / 2 ? lineEnd : OPENING), text: text() };
}

function notAList(opening: string): InputError {
  const odd = sampleRows(opening, WHOLE_LINE).find(({ cells }) => !isOneWord(sourceSpelling(cells[0])));
  if (!odd) return new InputError("There are no words in this file.");
  return new InputError(
    `${quoted(odd)} is not a single word. A list has one word a line, perhaps with its count.`,
  );
}
