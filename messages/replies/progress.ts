import { md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";

export const WORKING = "⏳ Working on it…";

const CELLS = 10;

export function progressReply(share: number): Message {
  const bar = "▰".repeat(Math.floor(share * CELLS)).padEnd(CELLS, "▱");
  return { text: md`${WORKING} ${bar} ${Math.floor(share * 100)}%` };
}
