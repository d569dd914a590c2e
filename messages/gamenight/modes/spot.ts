import type { PromptOf } from "../../../game/state.js";
import { md } from "../../kit/markdown.js";
import { namesOf } from "../../kit/wording.js";
import type { Script } from "./script.js";

const MOST_NAMED = 20;

export const spot: Script<PromptOf<"spot">> = {
  name: "Real or coined?",
  blurb: md`Is it an obscure real word, or did I just make it up? You can play this one alone.`,
  title: ({ word }) => md`${word}`,
  fields: () => [],
  toVote: md`Is this a real word, or did I just coin it?`,
  describe: ({ meaning }) => (meaning === "real" ? "Real" : "Coined"),
  reveal: ({ results }, { real }) => ({
    lead: real
      ? md`**It's real!**\n> *${real.partOfSpeech}:* ${real.definition}`
      : md`**It's coined!** I made it up a moment ago.`,
    lines: results
      .filter(({ voters }) => voters.length > 0)
      .toSorted((a, b) => Number(b.isTruth) - Number(a.isTruth))
      .map(({ isTruth, voters }) => md`${isTruth ? "✅ Right" : "❌ Wrong"}: ${namesOf(voters, MOST_NAMED)}`),
  }),
};
