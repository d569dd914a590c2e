import type { PromptOf, Result } from "../../../game/state.js";
import { md, type Markdown } from "../../kit/markdown.js";
import { namesOf } from "../../kit/wording.js";
import { MOST_NAMED, type Script } from "./script.js";

export const bluff: Script<PromptOf<"bluff">> = {
  name: "Bluff",
  blurb: md`I find an obscure real word. Fake its definition, then find the true one among the fakes.`,
  title: ({ word, partOfSpeech }) => md`${word} (${partOfSpeech})`,
  fields: ({ word, partOfSpeech }) => [
    {
      name: "meaning",
      label: `Fake a definition of “${word}”`,
      hint: `Sound like a dictionary. The word is ${partOfSpeech.startsWith("a") ? "an" : "a"} ${partOfSpeech}.`,
      // No true definition is longer.
      maxLength: 100,
    },
  ],
  toWrite: md`This word is real. Press **Write** and fake a definition that will fool the others.`,
  toVote: md`One of these is the true definition. Pick it from the menu.`,
  menu: { placeholder: "Which is the true one?", pass: "Pass" },
  describe: ({ meaning }) => meaning,
  reveal({ results }, { definition }) {
    const finders = results.find(({ isTruth }) => isTruth)?.voters ?? [];
    const found = finders.length > 0 ? md`Found by ${namesOf(finders, 8)}.` : md`Nobody found it!`;
    const fakes = results.filter(
      ({ isTruth, authors, voters }) => !isTruth && (authors.at(0) ?? voters.at(0)),
    );
    return { lead: md`✅ It means: **${definition}**\n${found}`, lines: fakes.map(fakeLine) };
  },
};

function fakeLine({ authors, voters, meaning }: Result): Markdown {
  const author = authors.length > 0 ? namesOf(authors, 2) : "My decoy";
  return md`**${author}** fooled ${voters.length > 0 ? namesOf(voters, MOST_NAMED) : "nobody"}\n> ${meaning}`;
}
