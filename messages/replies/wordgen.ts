import type { GeneratedWords } from "../../engine/wordgen/index.js";
import { clipped, lines, md } from "../kit/markdown.js";
import type { Attachment, Message } from "../kit/message.js";
import { counted, numeral } from "../kit/wording.js";
import { warningsOf } from "./sources.js";

const MOST_SHOWN = 50;

/** What the notes and warnings leave of a message. */
const ROOM_FOR_WORDS = 600;

const SHORTFALLS = {
  exhausted: md`That's all that these examples and options allow.`,
  bound: md`I reached my limit of work there. Looser options or more examples would give more.`,
};

export function wordgenReply(result: GeneratedWords & { notes: string[] }): Message {
  const { vowels, warnings, warningCount, shortfall, seed, notes } = result;
  const words = result.words.map(({ word }) => word);
  let room = ROOM_FOR_WORDS;
  const shown = words.slice(0, MOST_SHOWN).filter((word) => (room -= md`${word}, `.source.length) >= 0);
  const problems = [...notes, ...warnings.map(({ line, message }) => `Line ${line}: ${message}`)];
  const said = warningsOf(problems);
  const unsaid = notes.length + warningCount - said.length;
  return {
    text: lines(
      words.length > 0
        ? md`**${counted(words.length, "word")}** that could belong to this language:`
        : md`I made no new words.`,
      shown.length > 0 && shown.join(", "),
      shown.length < words.length && md`All ${numeral(words.length)} are in the file.`,
      shortfall && SHORTFALLS[shortfall],
      ...said,
      unsaid > 0 && md`⚠️ …and ${numeral(unsaid)} more.`,
      md`-# Vowels: ${clipped(vowels.join(" ") || "none found", 100)}${seed ? ` · To get these again, add seed:${seed}` : ""}`,
    ),
    files: [
      ...(shown.length < words.length ? [fileOf("words.txt", words)] : []),
      ...(unsaid > 0 ? [fileOf("warnings.txt", problems)] : []),
    ],
  };
}

const fileOf = (name: string, rows: string[]): Attachment => ({ name, content: `${rows.join("\n")}\n` });
