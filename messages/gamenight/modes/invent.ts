import type { PromptOf, Result } from "../../../game/state.js";
import { joined, md, type Markdown } from "../../kit/markdown.js";
import { namesOf } from "../../kit/wording.js";
import { briefReason, outOf100 } from "../../replies/reasons.js";
import type { Script } from "./script.js";

export const invent: Script<PromptOf<"invent">> = {
  name: "Invent",
  blurb: md`Make up a word that could be real. The room judges it, and so do I.`,
  title: () => md`Could it be a word?`,
  fields: () => [
    { name: "word", label: "Your made-up word", hint: "It should sound real, but not be.", maxLength: 20 },
  ],
  toWrite: md`Press **Write** and make up a word that sounds real, but isn't.`,
  toVote: md`In the menu, tick every word that could pass for real. You score by agreeing with the room.`,
  menu: { placeholder: "Tick all that could be real", pass: "None of them", multiple: true },
  describe: ({ word }) => word,
  reveal({ results }) {
    const passed = results.filter(({ hasWon }) => hasWon).length;
    const lead =
      passed === 0
        ? md`None of them passed for real.`
        : md`${passed} of ${results.length} passed for real. Here is what you said, and what I say.`;
    return { lead, lines: results.map(verdicts) };
  },
};

function verdicts({ word, authors, voters, doubters, opinion, hasWon }: Result): Markdown {
  const room = `Room: ${voters.length} yes, ${doubters.length} no`;
  const mine = opinion && `Me: ${opinion.plausible ? "yes" : "no"}, ${outOf100(opinion)}`;
  const reasons = joined([room, mine, opinion && briefReason(opinion)], " · ");
  return md`${hasWon ? "✅" : "❌"} **${word}** · ${namesOf(authors, 2)}\n> ${reasons}`;
}
