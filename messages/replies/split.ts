import type { SplitResult } from "../../engine/split/index.js";
import { lines, md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";

/** In a longer text, only the stretch where the readings differ is repeated, with this many words either side. */
const CONTEXT_WORDS = 4;

export function splitReply(typed: string, { text, words, alternative }: SplitResult): Message {
  return {
    text: lines(
      text,
      text === typed && md`-# I found no spaces missing.`,
      alternative !== undefined && md`-# Or perhaps: ${difference(words, alternative.trim().split(/\s+/))}`,
    ),
  };
}

function difference(best: string[], second: string[]): string {
  const first = second.findIndex((word, index) => word !== best[index]);
  const last = second.findLastIndex((word, index) => word !== best.at(index - second.length));
  const [start, end] = [Math.max(first - CONTEXT_WORDS, 0), last + 1 + CONTEXT_WORDS];
  return `${start > 0 ? "…" : ""}${second.slice(start, end).join(" ")}${end < second.length ? "…" : ""}`;
}
