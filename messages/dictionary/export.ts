import { stringify } from "csv-stringify/sync";
import { attachable } from "../kit/attachment.js";
import { md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { counted } from "../kit/wording.js";
import type { ShownDefinition } from "./definition.js";
import { EMPTY_DICTIONARY } from "./pages.js";

export function exportReply(definitions: (ShownDefinition & { createdAt: Date })[]): Message {
  if (definitions.length === 0) return EMPTY_DICTIONARY;
  const records = definitions.map(({ word, meaning, example, authorName, ups, downs, createdAt }) => ({
    word,
    meaning,
    example,
    author: authorName,
    ups,
    downs,
    created: createdAt.toISOString(),
  }));
  // Excel needs the byte-order mark to see UTF-8. Quotes hold a cell together where it splits at semicolons.
  const csv = stringify(records, {
    header: true,
    bom: true,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: "windows",
  });
  return {
    text: md`Here is this server's dictionary: ${counted(records.length, "definition")}.`,
    files: [
      attachable("dictionary.csv", csv),
      attachable("dictionary.json", JSON.stringify(records, null, 2)),
    ],
  };
}
