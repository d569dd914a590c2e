import { md } from "../messages/kit/markdown.js";
import { Refusal } from "../messages/kit/refusal.js";
import { messageCommand, slashCommand } from "./kit/command.js";
import { text } from "./kit/options.js";
import { enqueue, type Outcome } from "./kit/outcome.js";

const MOST_WORDS = 100;

/** Links, mentions, timestamps and custom emoji. */
const NOT_PROSE = /https?:\/\/\S+|<(?:[@#/]|a?:|t:)[^<>]*>/g;

function check(typed: string[]): Outcome {
  const words = [...new Set(typed.filter(Boolean).map((word) => word.toLowerCase()))];
  if (words.length === 0) throw new Refusal(md`I found no words there to check.`);
  if (words.length > MOST_WORDS) {
    throw new Refusal(md`That's ${words.length} words. I can check up to ${MOST_WORDS} at a time.`);
  }
  return enqueue("public", { name: "isword", input: { words } });
}

export const isword = slashCommand({
  name: "isword",
  description: "Is it a word? And if not, could it be?",
  options: { word: text("A word, or several with spaces between", 1000) },
  run: ({ word }) => check(word.split(/[\s,]+/)),
});

export const iswordMenu = messageCommand("Is it a word?", (message) =>
  check(message.replace(NOT_PROSE, " ").match(/[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu) ?? []),
);
