// Bytes to text, for every file that users bring. A byte-order mark is believed. Without one, the first
// bytes beyond ASCII decide between UTF-8 and Windows-1252, so that text can flow before the file ends.
import { InputError } from "../errors.js";

export type OnNote = (note: string) => void;

/** Decodes the next chunk or, given none, whatever was held back. */
type Decoder = (chunk?: Uint8Array) => string;

// eslint-disable-next-line no-control-regex -- text has no control codes but tabs, line and page ends, and escape
const BINARY = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;
const NO_BYTES = new Uint8Array();
const LINE_FEED = 10;

/** Streams the text, without its byte-order mark. `onNote` hears of any encoding that had to be assumed. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array>, onNote?: OnNote): AsyncIterable<string> {
  let opening: Uint8Array = NO_BYTES;
  let decode: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decode) {
      yield* checked(decode(chunk));
      continue;
    }
    opening = joined(opening, chunk);
    // A short typed line is not kept waiting.
    if (opening.length < 4 && !(opening.length > 1 && opening.at(-1) === LINE_FEED)) continue;
    decode = decoderFor(opening, onNote);
    yield* checked(decode(opening));
  }
  if (!decode) {
    decode = decoderFor(opening, onNote);
    yield* checked(decode(opening));
  }
  yield* checked(decode());
}

function checked(text: string): string[] {
  if (BINARY.test(text)) throw new InputError("This is not a text file. Save it as plain text, in UTF-8.");
  return text ? [text] : [];
}

function decoderFor(opening: Uint8Array, onNote?: OnNote): Decoder {
  const [first, second] = opening;
  if (first === 0xff && second === 0xfe) return strictDecoder("utf-16le");
  if (first === 0xfe && second === 0xff) return strictDecoder("utf-16be");
  if (first === 0xef && second === 0xbb) return strictDecoder("utf-8");

  // Unmarked UTF-16 shows in the zero half of each ASCII character, if only of its line ends.
  const zeros = [0, 0];
  const sample = opening.subarray(0, 1024);
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  // A few zeros in what is otherwise text are only damage, which would read as Chinese.
  const isStray =
    zeros[0] + zeros[1] < sample.length / 8 && !BINARY.test(String.fromCharCode(...sample.filter(Boolean)));
  if (isStray) return unmarkedDecoder(onNote);
  if (zeros[1] > 4 * zeros[0]) return strictDecoder("utf-16le");
  if (zeros[0] > 4 * zeros[1]) return strictDecoder("utf-16be");
  return unmarkedDecoder(onNote);
}

function strictDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch (cause) {
      const problem = `This begins as ${encoding.toUpperCase()} text, but part of it is something else.`;
      throw new InputError(`${problem} Save it as plain text, in UTF-8.`, { cause });
    }
  };
}

function unmarkedDecoder(onNote?: OnNote): Decoder {
  const ascii = new TextDecoder();
  let held: Uint8Array = NO_BYTES;
  let decode: Decoder | undefined;
  return (chunk) => {
    if (decode) return decode(chunk);
    const bytes = joined(held, chunk ?? NO_BYTES);
    // Bytes beyond ASCII at the very end may be half a character, so they wait for what follows.
    const end = chunk ? bytes.findLastIndex((byte) => byte < 0x80) + 1 : bytes.length;
    const whole = bytes.subarray(0, end === 0 && bytes.length > 1024 ? undefined : end);
    if (whole.every((byte) => byte < 0x80)) {
      held = bytes.slice(end);
      return ascii.decode(whole);
    }
    decode = isUtf8(bytes, chunk !== undefined) ? strictDecoder("utf-8") : windowsDecoder(onNote);
    return decode(bytes);
  };
}

/** Damaged UTF-8 counts too, so that it is refused rather than read as nonsense. */
function isUtf8(bytes: Uint8Array, moreFollow: boolean): boolean {
  const text = new TextDecoder().decode(bytes, { stream: moreFollow });
  const faults = text.match(/\ufffd/g)?.length ?? 0;
  return 2 * faults <= (text.match(/\P{ASCII}/gu)?.length ?? 0);
}

function windowsDecoder(onNote?: OnNote): Decoder {
  onNote?.("This is not UTF-8, so Windows-1252 was assumed. If letters look wrong, save it as UTF-8.");
  const decoder = new TextDecoder("windows-1252");
  // Outside streaming mode, some Node releases read it as Latin-1 and lose "œ", "š" and curly quotes.
  return (chunk) => decoder.decode(chunk, { stream: true });
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
