import { plainText, type Markdown } from "./markdown.js";
import type { Message, Row } from "./message.js";

/** Thrown when a request can't be granted. Whoever asked is sent `reply` in private, and nothing is retried. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly reply: Message;

  constructor(text: Markdown, rows?: Row[]) {
    super(plainText(text));
    this.reply = { text, rows };
  }
}
