// Splits a whole text: reads each run of letters in its setting, then spaces the punctuation between them.
import { InputError } from "../errors.js";
import { BOUNDARY, UNKNOWN_WORD } from "./bigrams.js";
import type { SplitModel } from "./model.js";
import { isWritten, needsSpaceBefore } from "./punctuation.js";
import { readRun } from "./reading.js";
import { tokenise, type Token } from "./tokens.js";

export interface SplitResult {
  /** The input, with spaces inserted and nothing else changed. */
  text: string;
  /** The parts of `text` between its spaces. */
  words: string[];
  /** The second reading, when a person might hesitate between the two. */
  alternative?: string;
}

const LONGEST_TEXT = 1_000_000;
const SPACE_IN_LINE = /\S[^\S\n\r]+\S/;
const NOT_SPACE = /\S+/g;

export function splitWith(model: SplitModel, input: string): SplitResult {
  if (input.length > LONGEST_TEXT) {
    throw new InputError(
      `The text is too long to split: the limit is ${LONGEST_TEXT.toLocaleString("en")} characters.`,
    );
  }
  const tokens = tokenise(input, model.alphabet);
  const spaced = tokens.length > 1 && SPACE_IN_LINE.test(input);
  let closest: { token: Token; text: string; margin: number } | undefined;
  let previousWord = BOUNDARY;

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind !== "word") {
      if (token.kind !== "space") previousWord = token.kind === "number" ? UNKNOWN_WORD : BOUNDARY;
      continue;
    }
    const { parts, lastWord, rival } = readRun(token.text, model, {
      previousWord,
      spaced,
      endsPhrase: endsPhrase(tokens, index),
      numberBefore: numberAt(tokens, index - 1),
      numberAfter: numberAt(tokens, index + 1),
    });
    // A lone run, the usual input, has its words ready.
    if (tokens.length === 1 && !rival) return { text: join(parts), words: parts };
    if (rival && rival.margin < (closest?.margin ?? Infinity)) {
      closest = { token, text: join(rival.parts), margin: rival.margin };
    }
    token.text = join(parts);
    previousWord = lastWord;
  }

  const text = write(tokens, spaced);
  const words = text.match(NOT_SPACE) ?? [];
  if (!closest) return { text, words };
  closest.token.text = closest.text;
  return { text, words, alternative: write(tokens, spaced) };
}

/** Twice as fast as `Array.join` on a few short strings. */
function join(parts: string[]): string {
  let text = parts[0];
  for (let index = 1; index < parts.length; index++) text += ` ${parts[index]}`;
  return text;
}

function write(tokens: Token[], spaced: boolean): string {
  return tokens
    .map(({ text }, index) => (needsSpaceBefore(tokens, index, spaced) ? ` ${text}` : text))
    .join("");
}

function endsPhrase(tokens: Token[], index: number): boolean {
  return !isWritten(tokens.at(tokens.at(index + 1)?.kind === "space" ? index + 2 : index + 1)?.kind);
}

function numberAt(tokens: Token[], index: number): string | undefined {
  return index >= 0 && tokens.at(index)?.kind === "number" ? tokens[index].text : undefined;
}
