import { plainText, type Markdown } from "./markdown.js";

/** Thrown when a request can't be granted. Whoever asked is told `reason` in private, and nothing is retried. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(readonly reason: Markdown) {
    super(plainText(reason));
  }
}
