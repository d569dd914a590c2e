import { printNote } from "./output.js";

/** Quick work shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 200;
const CLEAR_LINE = "\r\x1b[K";

const megabytes = (bytes: number): string => `${Math.floor(bytes / 1e6).toLocaleString("en")} MB`;

/** A line on a terminal that tells how much of a file has been read. Anywhere else it shows nothing. */
export class ReadingProgress {
  #bytes = 0;
  #due = performance.now() + QUIET_MS;
  #isShown = false;

  /** A pipe's size is 0. */
  constructor(private readonly size: number) {}

  async *watch(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const chunk of chunks) {
      this.#bytes += chunk.length;
      if (process.stderr.isTTY && performance.now() > this.#due) this.#draw();
      yield chunk;
    }
  }

  note(note: string): void {
    this.clear();
    printNote(note);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }

  #draw(): void {
    const share =
      this.size > 0 ? ` of ${megabytes(this.size)} (${Math.floor((100 * this.#bytes) / this.size)}%)` : "";
    process.stderr.write(`${CLEAR_LINE}Reading: ${megabytes(this.#bytes)}${share}`);
    this.#isShown = true;
    this.#due = performance.now() + REDRAW_MS;
  }
}
