import type { Wish, Wishlist } from "../../engine/wishlist/index.js";
import { LONGEST, offerToDefine } from "../dictionary/forms.js";
import { COLOURS } from "../kit/colours.js";
import { customId } from "../kit/custom-id.js";
import type { Form } from "../kit/form.js";
import { listing } from "../kit/listing.js";
import { lines, md, type Markdown } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { Refusal } from "../kit/refusal.js";
import { counted, numeral } from "../kit/wording.js";

const QUESTION = "What word ought to exist?";
const MOST_STRETCHES = 6;
const MOST_ANSWERS = 15;

export const NO_WISHES: Message = {
  text: md`No wishes yet. I count the non-words that people try here, in \`/isword\` and on game night.`,
};

export function wishlistReply({ wishes, attempts, unrealShare }: Wishlist): Message {
  if (wishes.length === 0) return NO_WISHES;
  const share = `${numeral(attempts.unreal)} (${Math.round(100 * unrealShare)}%)`;
  const note = md`-# Of ${counted(attempts.all, "word")} tried here, ${share} weren't real. \`/coin source:wishlist method:fresh\` makes more like them.`;
  return {
    ...listing(md`The words that this server most wishes for:`, wishes.map(wishLine), note),
    rows: offerToDefine(wishes.map(({ word, family }) => family?.[0].word ?? word)),
  };
}

function wishLine({ word, count, family }: Wish): Markdown {
  const stretches = family
    ?.slice(0, MOST_STRETCHES)
    .map(({ n, count }) => `${count} with n = ${n.join(",")}`);
  const more = family && family.length > MOST_STRETCHES ? "; …" : "";
  return md`**${word}** · ${numeral(count)}${stretches ? ` (${stretches.join("; ")}${more})` : ""}`;
}

export function surveyPost(surveyId: string, tally: { word: string; count: number }[]): Message {
  const answers = tally.reduce((sum, { count }) => sum + count, 0);
  const shown = tally.slice(0, MOST_ANSWERS);
  return {
    card: {
      colour: COLOURS.violet,
      title: md`${QUESTION}`,
      body: lines(
        md`Name one, or back someone else's by naming it too.${answers > 0 ? "\n" : ""}`,
        ...shown.map(({ word, count }) => md`**${word}** · ${numeral(count)}`),
        tally.length > shown.length && md`and ${numeral(tally.length - shown.length)} more`,
      ),
      footer: `${counted(answers, "answer")}. One each, and you can change yours.`,
    },
    rows: [[{ id: customId("survey-answer", surveyId), label: "Answer", emoji: "✏️", style: "primary" }]],
  };
}

export const surveyForm = (surveyId: string): Form => ({
  id: customId("survey-word", surveyId),
  title: QUESTION,
  fields: [{ name: "word", label: "Your word", maxLength: LONGEST.word }],
});

export const alreadyExists = (word: string): Refusal =>
  new Refusal(md`Good news: **${word}** exists already! Name one that doesn't.`);
