import { clearLine, createInterface, cursorTo, type Interface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { type Paint, unpainted } from "../text/plain.js";

export interface Streams {
  readonly input: Readable & { isTTY?: boolean };
  readonly output: Writable & { isTTY?: boolean; hasColors?: () => boolean };
}

// eslint-disable-next-line no-control-regex -- Other people's text must not drive the terminal. Only styles get through.
const STYLES_AND_CONTROLS = /(\x1b\[\d{1,2}m)|[^\P{Cc}\n\t]/gu;

/** Lines in and text out, with a prompt that survives interruptions when a person is typing. */
export class Screen {
  readonly isInteractive: boolean;
  readonly paint: Paint;
  /** Aborts when a person presses Ctrl-C or Ctrl-D. The end of piped input is no reason to stop waiting. */
  readonly quit: AbortSignal;
  readonly #output: Writable;
  readonly #readline: Interface;
  readonly #lines: AsyncIterator<string, undefined>;
  #isPrompting = false;

  /** `complete` gives the whole lines that a half-typed one could become. */
  constructor({ input, output }: Streams, complete: (line: string) => Promise<string[]>) {
    this.isInteractive = Boolean(input.isTTY && output.isTTY);
    const hasColours = output.isTTY && (output.hasColors?.() ?? true);
    this.paint = hasColours ? (style, text) => styleText(style, text, { validateStream: false }) : unpainted;
    this.#output = output;
    this.#readline = createInterface({
      input,
      ...(this.isInteractive && {
        output,
        completer: (line: string, done: (error: null, result: [string[], string]) => void) =>
          void complete(line).then((lines) => done(null, lastParts(line, lines))),
      }),
    });
    this.#lines = this.#readline[Symbol.asyncIterator]();

    const quitting = new AbortController();
    this.quit = quitting.signal;
    this.#readline.on("SIGINT", () => this.close());
    this.#readline.on("close", () => {
      if (this.#isPrompting) output.write("\n");
      this.#isPrompting = false;
      if (input.isTTY) quitting.abort();
    });
  }

  /** The next line, or undefined at the end. A piped line is echoed, so that the output reads as an exchange. */
  async ask(prompt: string): Promise<string | undefined> {
    if (this.quit.aborted) return undefined;
    if (this.isInteractive) {
      this.#readline.setPrompt(prompt);
      this.#readline.prompt(true);
      this.#isPrompting = true;
    }
    const { value: line } = await this.#lines.next();
    this.#isPrompting = false;
    if (line?.trim() && !this.isInteractive) this.print(prompt + line);
    return line;
  }

  print(text: string): void {
    if (this.#isPrompting) {
      cursorTo(this.#output, 0);
      clearLine(this.#output, 0);
    }
    this.#output.write(`${text.replace(STYLES_AND_CONTROLS, this.paint === unpainted ? "" : "$1")}\n`);
    if (this.#isPrompting) this.#readline.prompt(true);
  }

  note(text: string): void {
    this.print(this.paint("dim", text));
  }

  complain(sentence: string): void {
    if (!this.quit.aborted) this.print(`${this.paint("red", sentence)}\n`);
  }

  close(): void {
    this.#readline.close();
  }
}

/** Readline wants the candidates for the last part of the line, and that part. */
function lastParts(line: string, candidates: string[]): [string[], string] {
  const start = line.search(/\S*$/);
  const fitting = [...new Set(candidates)].filter((whole) => whole.startsWith(line));
  return [fitting.map((whole) => whole.slice(start)), line.slice(start)];
}
