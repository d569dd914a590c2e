import { InputError } from "../errors.js";

const LINE_END = /\r\n?|[\n\u0085\u2028\u2029]/;
const LONGEST_LINE = 50_000_000;

/** Yields each line as soon as it ends, without its ending. Blank lines are kept. */
export async function* splitLines(text: AsyncIterable<string>): AsyncIterable<string> {
  let unfinished = "";
  let afterReturn = false;
  for await (const chunk of text) {
    const lines = (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).split(LINE_END);
    afterReturn = chunk.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
    if (unfinished.length > LONGEST_LINE) {
      throw new InputError(`A line is longer than the limit of ${LONGEST_LINE / 1e6} million characters.`);
    }
  }
  if (unfinished) yield unfinished;
}
