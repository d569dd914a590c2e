// Where a space is missing between two tokens: after a comma, before a bracket, beside an emoji.
import type { Token, TokenKind } from "./tokens.js";

export const isWritten = (kind?: TokenKind): boolean => kind === "word" || kind === "number";
const isContent = (kind?: TokenKind): boolean => isWritten(kind) || kind === "whole" || kind === "emoji";

const DOMAIN_ENDING = /^(?:com|org|net|edu|gov)\b/i;

/** The tokens' words are already split. `spaced` is whether the writer put spaces elsewhere in the text. */
export function needsSpaceBefore(tokens: Token[], index: number, spaced: boolean): boolean {
  if (index === 0) return false;
  const left = tokens[index - 1];
  const right = tokens[index];
  const opens = right.kind === "opening" && isContent(tokens.at(index + 1)?.kind);
  if (!opens && !isContent(right.kind)) return false;

  if (left.kind === "closing") {
    // With nothing to close, it belongs to what follows: "!help", ":D", ".5".
    if (index === 1 || tokens[index - 2].kind === "space") return false;
    return !left.text.endsWith(".") || endsSentence(tokens[index - 2].text, right.text, spaced);
  }
  // A word and a number are parted, or not, as the word is read.
  return isContent(left.kind) && left.kind !== right.kind && !(isWritten(left.kind) && isWritten(right.kind));
}

/** Tells a full stop from the dots of "e.g.", "Ph.D.", "example.com" and, in spaced text, "console.log". */
function endsSentence(before: string, after: string, spaced: boolean): boolean {
  if (DOMAIN_ENDING.test(after)) return false;
  if (after.length === 1) return after === "I" && before.length > 2;
  return before.length + after.length > 3 && (!spaced || /^\p{Lu}[\p{Ll}'’]/u.test(after));
}
