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
      {
        title: md`Game night`,
        body: lines(
          md`\`/gamenight start\` opens a game for up to 20, with no rules to read`,
          md`\`/gamenight leaderboard\` and \`stats\` keep score`,
          md`-# The host can \`/gamenight skip\`, \`kick\`, \`remove\` and \`stop\`.`,
        ),
      },
      {
        title: md`This server's dictionary`,
        body: lines(
          md`\`/define\` adds a word for everyone to vote on`,
          md`\`/rate\` asks the channel if a word could be real`,
          md`\`/dictionary top\`, \`show\`, \`random\` and \`export\` read it`,
          md`\`/wishlist top\` and \`survey\` show what it wishes were words`,
          md`-# Admins have \`/settings\` and \`/gamenight schedule\`. You have \`/privacy\`.`,
        ),
      },
      {
        title: md`Further in`,
        body: lines(
          md`\`/backform\` and \`/affixes\` find the words hiding inside others`,
          md`\`/puzzle\` solves word circles and squares, and \`/chart\` draws`,
          md`\`/wordgen\` makes up words for any language`,
          md`\`/source\` teaches me this server's own words`,
        ),
      },
    ],
  },
};
