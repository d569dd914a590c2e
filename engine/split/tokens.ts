// Cuts text into runs of letters, which may be split, and the things between them, which never are.
import type { Alphabet } from "./alphabet.js";
import { APOSTROPHES } from "./letters.js";

/** `whole` is an address, a mention or the like. `opening` and `closing` are punctuation, by the side it leans to. */
export type TokenKind = (typeof KINDS)[number][0] | "whole";

export interface Token {
  kind: TokenKind;
  text: string;
}

const { raw } = String;

/** What stays in a grapheme cluster with the character before it. */
const TAIL = raw`[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d]`;
const LATIN = raw`\p{Script=Latin}(?:[a-z\p{Script=Latin}]|${TAIL})*`;
const OTHER_SCRIPT = raw`(?=\p{L})(?:[^\P{L}\p{Script=Latin}]|${TAIL})+`;
const PICTURE = raw`(?![©®™‼⁉])[\p{Extended_Pictographic}\p{Regional_Indicator}]|[\d#*]\ufe0f?\u20e3`;
const EMOTICON = raw`[:;]-?\)+|:-?\(+(?![\p{L}\d])|(?<!\d|\b\w)<3+(?![\d.])`;

/** Latin letters with their apostrophes, or the letters of other scripts. */
const WORD_PATTERN = raw`${LATIN}(?:[${APOSTROPHES}]${LATIN})*[${APOSTROPHES}]?|${OTHER_SCRIPT}(?:[${APOSTROPHES}]${OTHER_SCRIPT})*`;

const KINDS = [
  ["word", WORD_PATTERN],
  ["space", raw`\s+`],
  ["emoji", raw`(?:(?:${PICTURE})${TAIL}*)+|${EMOTICON}`],
  ["number", raw`\p{Nd}+(?:[.,:/'’]\p{Nd}+)*`],
  // friend(s), a[0], std::vector, [label](address)
  ["joining", raw`[(\[][\w,]{0,3}[)\]]|::|\]\(`],
  // Not the signs in C# and US$5.
  ["opening", raw`[(\[{“‘«¿¡]+|(?<!(?:\b|[a-z])[A-Z]{1,2})(?:#|[$£€¥](?=\d))`],
  ["closing", raw`[.,;:!?…%)\]}”’»]+|(?<=\b[cC]|[a-z]C)\+\+|(?<=(?:\b|[a-z])[CF])#`],
  // Straight quotes, and Discord's marks for bold, spoilers and the like. `turnMarks` finds their side.
  ["mark", raw`"|\*{2,3}|\|\||~~`],
  ["other", "[^]"],
] as const;

const TOKEN = new RegExp(`(?:${KINDS.map(([, pattern]) => `(${pattern})`).join("|")})${TAIL}*`, "gu");

const NAME = raw`\p{L}\p{M}\d_\-`;
const SUFFIXES =
  "com|org|net|edu|gov|info|biz|app|dev|xyz|txt|pdf|png|jpe?g|gif|mp[34]|zip|exe|html?|css|json|csv|docx?";

// A pattern that scans a name first checks that the name starts here, or it would take quadratic time.
const WHOLE = new RegExp(
  `(?:${[
    raw`[hH][tT]{2}[pP][sS]?://\S+|(?<![a-z])[a-z]+(?<!https?)://\S+|www\.[${NAME}]{1,63}\.\S+`,
    raw`(?:mailto:)?(?<![${NAME}.+'])[${NAME}.+']+@[${NAME}]+(?:\.[${NAME}]+)+`,
    // Bare domains and file names.
    raw`(?<![${NAME}.])(?:[${NAME}]+\.)+(?:(?:[a-z]{2}|${SUFFIXES}|${SUFFIXES.toUpperCase()})(?![${NAME}])|[a-z]+(?=/))(?:[/?#:]\S+)?`,
    // Discord's mentions, custom emoji, timestamps and commands, then the same as people type them.
    raw`<(?:[@#][!&]?|a?:\w+:|t:-?|/[\w -]+:)\d+(?::\w)?>|@[${NAME}]+|(?<![${NAME}]):[a-z]\w*:`,
    // Hexadecimal identifiers, and code.
    raw`\b0x[a-fA-F\d]+\b|\b(?=[a-f]*\d+[a-f]+\d)[a-f\d]{6,}\b`,
    "`[^`]+`",
  ].join("|")})${TAIL}*`,
  "gu",
);

const PLAIN_LETTERS = /^[a-zA-Z]+$/;

export function tokenise(text: string, alphabet: Alphabet): Token[] {
  // Letters alone, the usual input, need no search.
  if (PLAIN_LETTERS.test(text) && alphabet.knowsScriptOf(text)) return [{ kind: "word", text }];
  const tokens: Token[] = [];
  let start = 0;
  for (const match of text.matchAll(WHOLE)) {
    addPlainTokens(text.slice(start, match.index), alphabet, tokens);
    tokens.push({ kind: "whole", text: match[0] });
    start = match.index + match[0].length;
  }
  addPlainTokens(text.slice(start), alphabet, tokens);
  turnMarks(tokens);
  return tokens;
}

function addPlainTokens(text: string, alphabet: Alphabet, tokens: Token[]): void {
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    let group = 1;
    while (match.at(group) === undefined) group++;
    const [kind] = KINDS[group - 1];
    tokens.push({
      kind: kind === "word" && !alphabet.knowsScriptOf(match[0]) ? "other" : kind,
      text: match[0],
    });
  }
}

/** Marks open and close in turn, unless a space shows otherwise. One with no partner (12", a||b) does neither. */
function turnMarks(tokens: Token[]): void {
  const waiting = new Map<string, Token>();
  tokens.forEach((token, index) => {
    if (token.kind !== "mark") return;
    const before = index === 0 ? "space" : tokens[index - 1].kind;
    const opener = waiting.get(token.text);
    if (opener && before !== "space") {
      opener.kind = "opening";
      token.kind = "closing";
      waiting.delete(token.text);
    } else if (before === "number" && token.text === '"') token.kind = "closing";
    else waiting.set(token.text, token);
  });
}
