// An obscure real word. Everyone writes a false definition, then looks for the true one.
import type { PromptOf } from "../state.js";
import { essenceOf } from "../text.js";
import { award, favourites, type Mode } from "./mode.js";

const POINTS = { finding: 2, fooling: 1 };

/** Other words' definitions fill a ballot up to this length, so that a small game is still a guess. */
const SHORTEST_BALLOT = 4;

export const bluff: Mode<PromptOf<"bluff">> = {
  suitsFrom: 2,

  accept(draft, prompt) {
    const { word, definition } = prompt;
    const meaning = inHouseStyle(draft.meaning ?? "", prompt);
    if (!/\p{L}/u.test(meaning)) return "noWords";
    return isSame(meaning, inHouseStyle(definition, prompt)) ? "isTruth" : { word, meaning };
  },

  supply(prompt, written) {
    const { word, definition, decoys } = prompt;
    const fillers = decoys
      .map((decoy) => ({ word, meaning: inHouseStyle(decoy, prompt), isTruth: false }))
      .filter((decoy) => !written.some(({ meaning }) => isSame(meaning, decoy.meaning)))
      .slice(0, Math.max(0, SHORTEST_BALLOT - 1 - written.length));
    return [{ word, meaning: inHouseStyle(definition, prompt), isTruth: true }, ...fillers];
  },

  judge(counts, _prompt, players) {
    const gains = counts.flatMap(({ isTruth, authors, voters }) => {
      if (isTruth) return award(voters, POINTS.finding);
      const fooled = voters.filter((voter) => players.some(({ id }) => id === voter.id));
      return award(authors, POINTS.fooling * fooled.length);
    });
    return { winners: favourites(counts.filter(({ authors }) => authors.length > 0)), gains };
  },
};

/** Drops whatever would tell a player's hand from a dictionary's: capitals, emoji, a full stop, a verb's "to". */
function inHouseStyle(text: string, { word, partOfSpeech }: PromptOf<"bluff">): string {
  return text
    .toLowerCase()
    .replace(/[’‘`]/g, "'")
    .replace(/[;:]|\s[-–—]+\s/g, ", ")
    .replace(/[^\p{L}\p{M}\p{N}'’,./ -]|\ufe0f/gu, " ")
    .replace(/\s+(?=[,.\s])/g, "")
    .replace(new RegExp(`^[\\s,.-]*(?:${word}(?:,| means))?`), "")
    .replace(/[\s,.-]+$/, "")
    .trim()
    .replace(/^to /, partOfSpeech === "verb" ? "" : "$&");
}

function isSame(a: string, b: string): boolean {
  const [first, second] = [a, b].map((text) => essenceOf(text.replace(/^(?:an?|the|to) /, "")));
  return first === second;
}
