import { COLOURS } from "../kit/colours.js";
import { lines, md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";

export const HELP: Message = {
  card: {
    colour: COLOURS.gold,
    title: md`Coinword`,
    body: md`I deal in the words that ought to exist.`,
    sections: [
      {
        title: md`Words`,
        body: lines(
          md`\`/coin method:fresh\` invents words worth defining`,
          md`\`/coin\` lists the likeliest words that English lacks`,
          md`\`/isword oilsoap\` says if it's a word, and if it could be`,
          md`\`/split therentisdue\` puts the spaces back`,
          md`-# **Split** and **Is it a word?** are in every message's Apps menu too.`,
        ),
      },
    ],
  },
};
