import { slashCommand } from "./kit/command.js";
import { checkedHeadword, headword } from "./kit/headword.js";
import { enqueue } from "./kit/outcome.js";
import type { ComponentHandlers } from "./kit/request.js";

export const rate = slashCommand({
  name: "rate",
  description: "Ask the channel whether a word could be real",
  reach: "servers",
  options: { word: headword("The word") },
  run: (input) => enqueue("public", { name: "askRating", input }),
});

export const rateHandlers = {
  "word-rate": ([word, thumb]) =>
    enqueue("update", { name: "voteRating", input: { word: checkedHeadword(word), isUp: thumb === "up" } }),
} satisfies Partial<ComponentHandlers>;
