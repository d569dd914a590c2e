import type { Opinion } from "../../game/state.js";
import { defineButton } from "../dictionary/forms.js";
import { COLOURS } from "../kit/colours.js";
import { customId } from "../kit/custom-id.js";
import { lines, md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { numeral } from "../kit/wording.js";
import { briefReason, outOf100 } from "./reasons.js";

export function ratingPost(opinion: Opinion, tally: { plausible: number; implausible: number }): Message {
  const { word, isWord, plausible } = opinion;
  const votes = tally.plausible + tally.implausible;
  const share = Math.round((100 * tally.plausible) / votes);
  return {
    card: {
      colour: COLOURS.violet,
      title: md`${word}`,
      body: isWord ? md`This one is real. But would you believe it?` : md`Could this be a word?`,
      sections: [
        {
          title: md`You say`,
          body:
            votes === 0
              ? md`No votes yet`
              : md`**${share}%** plausible: ${numeral(tally.plausible)} yes, ${numeral(tally.implausible)} no`,
        },
        {
          title: md`I say`,
          body: lines(
            md`**${outOf100(opinion)}**: ${plausible ? "plausible" : "implausible"}`,
            briefReason(opinion),
          ),
        },
      ],
    },
    rows: [
      [
        { id: customId("word-rate", word, "up"), label: "Plausible", style: "success" },
        { id: customId("word-rate", word, "down"), label: "No way", style: "danger" },
        defineButton(word),
      ],
    ],
  };
}
