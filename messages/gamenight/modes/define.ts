import type { PromptOf } from "../../../game/state.js";
import { md } from "../../kit/markdown.js";
import { LONGEST_MEANING, revealFavourites, type Script } from "./script.js";

export const define: Script<PromptOf<"define">> = {
  name: "Define it",
  blurb: md`I coin a word, you say what it means, and the favourite enters this server's dictionary.`,
  title: ({ word }) => md`${word}`,
  fields: ({ word }) => [{ name: "meaning", label: `What does “${word}” mean?`, maxLength: LONGEST_MEANING }],
  toWrite: md`I just made this word up. Press **Write** and tell us what it means.`,
  toVote: md`Pick your favourite definition from the menu.`,
  menu: { placeholder: "Pick your favourite", pass: "Pass" },
  describe: ({ meaning }) => meaning,
  reveal: (phase) => revealFavourites(phase, ({ meaning }) => meaning),
};
