/** Discord's markdown as a typed tree, for the terminal and the page alike. */
import { rulesExtended, SimpleMarkdown } from "discord-markdown-parser";

type Wrapper = "em" | "strong" | "underline" | "strikethrough" | "spoiler" | "blockQuote" | "subtext";

export interface ListItem {
  readonly depth: number;
  /** "•", or a number and a full stop. */
  readonly marker: string;
  readonly content: Markdown[];
}

export type Markdown =
  | { type: "text" | "inlineCode" | "codeBlock"; content: string }
  | { type: Wrapper; content: Markdown[] }
  | { type: "heading"; level: number; content: Markdown[] }
  | { type: "link" | "url" | "autolink"; target: string; content: Markdown[] }
  | { type: "list"; items: ListItem[] }
  | Mention
  | { type: "emoji" | "twemoji"; name: string }
  | { type: "timestamp"; timestamp: string; format?: string }
  | { type: "br" };

type Mention =
  | { type: "user" | "role" | "channel"; id: string }
  | { type: "everyone" | "here" }
  | { type: "slashCommand"; fullName: string };

type Rule = (typeof rulesExtended)[string];

const LIST_ITEM = /^( *)(?:[-*]|(\d{1,9})\.) +(.+)$/gm;

const CODE_BLOCK = /^```(([\w-]+)\n+)?\n*([^]+?)\n*```\n?/;

function atLineStart(pattern: RegExp): Rule["match"] {
  return (source, state) => {
    const before = (state.prevCapture as string[] | null)?.[0] ?? "\n";
    return before.endsWith("\n") ? pattern.exec(source) : null;
  };
}

/** The parser has no lists. As in Discord, a numbered one counts up from its first number. */
const list: Rule = {
  order: rulesExtended.heading.order,
  match: atLineStart(/^(?: *(?:[-*]|\d{1,9}\.) +.+(?:\n|$))+/),
  parse([source], parse, state) {
    const numbers: (number | undefined)[] = [];
    const items = Array.from(source.matchAll(LIST_ITEM), ([, indent, number, text]) => {
      const depth = Math.ceil(indent.length / 3);
      const previous = numbers[depth];
      numbers.length = depth;
      numbers[depth] = number ? (previous === undefined ? Number(number) : previous + 1) : undefined;
      const content = parse(text, { ...state, prevCapture: null });
      return { depth, marker: number ? `${numbers[depth] ?? ""}.` : "•", content };
    });
    return { items };
  },
};

const parser = SimpleMarkdown.parserFor({
  ...rulesExtended,
  list,
  // The parser's own rules miss a line that follows a quote or a list, and the s and S time styles.
  heading: { ...rulesExtended.heading, match: atLineStart(/^(#{1,3}) +(.+)(?:\n|$)/) },
  subtext: { ...rulesExtended.subtext, match: atLineStart(/^-# +(.+)(?:\n|$)/) },
  timestamp: {
    ...rulesExtended.timestamp,
    match: (source) => /^<t:(-?\d{1,12})(?::([tTdDfFsSR]))?>/.exec(source),
  },
  // A block ends its own line, so the line break after it must not add an empty one.
  codeBlock: { ...rulesExtended.codeBlock, match: (source) => CODE_BLOCK.exec(source) },
  guildNavigation: { ...rulesExtended.guildNavigation, match: () => null },
});

export function parseMarkdown(source: string): Markdown[] {
  return parser(source, { inline: true }) as Markdown[];
}

export function mentionText(mention: Mention, names: Partial<Record<string, string>>): string {
  if (mention.type === "slashCommand") return `/${mention.fullName}`;
  if (!("id" in mention)) return `@${mention.type}`;
  return (mention.type === "channel" ? "#" : "@") + (names[mention.id] ?? `unknown-${mention.type}`);
}
