import type { Content, PromptOf, Tile } from "../../../game/state.js";
import { md } from "../../kit/markdown.js";
import { LONGEST_MEANING, revealFavourites, type Script } from "./script.js";

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

const tile = ({ letter, points }: Tile): string =>
  letter.toUpperCase() + String(points).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

const describe = ({ word, meaning }: Content): string => `${word.toUpperCase()}: ${meaning}`;

export const rack: Script<PromptOf<"rack">> = {
  name: "Scralbe",
  blurb: md`Scrabble where every word is legal: make one up from seven tiles, and say what it means.`,
  title: ({ tiles }) => md`${tiles.map(tile).join("\u2002")}`,
  fields: ({ tiles }) => [
    {
      name: "word",
      label: "Your made-up word",
      hint: `From the tiles ${tiles.map(tile).join(" ")}`,
      maxLength: tiles.length,
    },
    { name: "meaning", label: "What does it mean?", maxLength: LONGEST_MEANING },
  ],
  toWrite: md`Press **Write** to make up a word from these tiles and define it. Win a vote, and your tiles score.`,
  toVote: md`Pick your favourite word from the menu.`,
  menu: { placeholder: "Pick your favourite", pass: "Pass" },
  describe,
  reveal: (phase) => revealFavourites(phase, describe),
};
