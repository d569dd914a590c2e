import { md } from "../messages/kit/markdown.js";
import { Refusal } from "../messages/kit/refusal.js";
import { slashCommand } from "./kit/command.js";
import { choice, integer, optional, refined, text, type Option } from "./kit/options.js";
import { enqueue } from "./kit/outcome.js";
import type { ComponentHandlers } from "./kit/request.js";

const LONGEST = 30;

const letters = (description: string): Option<string> =>
  refined(text(description, 20), (typed, name) => {
    if (!/^[a-z]+$/i.test(typed)) throw new Refusal(md`Use only the letters a to z in **${name}**.`);
    return typed.toLowerCase();
  });

export const coin = slashCommand({
  name: "coin",
  description: "Invent words that ought to exist",
  options: {
    n: optional(integer("Letters of history: more gives words closer to real ones (default 4)", 1, 8)),
    top: optional(integer("How many words (default 10)", 1, 1000)),
    method: optional(
      choice("The likeliest strings (default), or fresh words worth defining", ["likeliest", "fresh"]),
    ),
    starts: optional(letters("Only words that start with these letters")),
    ends: optional(letters("Only words that end with these letters")),
    "min-length": optional(integer("At least this many letters (default 2)", 1, LONGEST)),
    "max-length": optional(integer("At most this many letters", 1, LONGEST)),
    seed: optional(text("Repeat a run of fresh words", 32)),
  },
  run({
    "min-length": minLength,
    "max-length": maxLength,
    seed,
    method = seed ? "fresh" : "likeliest",
    ...rest
  }) {
    if (method === "likeliest" && seed) {
      throw new Refusal(
        md`The likeliest words never change. Leave out **seed**, or choose **method:fresh**.`,
      );
    }
    if (minLength && maxLength && minLength > maxLength) {
      throw new Refusal(
        md`No word is both that long and that short. Lower **min-length** or raise **max-length**.`,
      );
    }
    return enqueue("public", { name: "coin", input: { ...rest, method, seed, minLength, maxLength } });
  },
});

export const coinHandlers = {
  "coin-more": ([top, starts, ends, minLength, maxLength]) =>
    enqueue("public", { name: "coin", input: { method: "fresh", top, starts, ends, minLength, maxLength } }),
} satisfies Partial<ComponentHandlers>;
