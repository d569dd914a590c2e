// The bot coins a word, everyone defines it, and the favourite definition enters the dictionary.
import type { PromptOf } from "../state.js";
import { award, favourites, type Mode } from "./mode.js";

const POINTS_A_VOTE = 2;

export const define: Mode<PromptOf<"define">> = {
  // Two players could only vote for each other.
  suitsFrom: 3,
  defines: true,
  accept: ({ meaning }, { word }) => (meaning ? { word, meaning } : "noWords"),
  judge: (counts) => ({
    winners: favourites(counts),
    gains: counts.flatMap(({ authors, voters }) => award(authors, POINTS_A_VOTE * voters.length)),
  }),
};
