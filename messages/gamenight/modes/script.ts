import type { Content, PhaseOf, Prompt, Result } from "../../../game/state.js";
import type { Field } from "../../kit/form.js";
import { md, type Markdown } from "../../kit/markdown.js";
import { counted, namesOf } from "../../kit/wording.js";

export type EntryField = Field & { name: "word" | "meaning" };

/** What the host says in one kind of round. */
export interface Script<Dealt extends Prompt> {
  name: string;
  /** For the lobby. */
  blurb: Markdown;
  title(prompt: Dealt): Markdown;
  /** Empty where there is nothing to write. */
  fields(prompt: Dealt): EntryField[];
  toWrite?: Markdown;
  toVote: Markdown;
  /** A mode without a menu has a button for each choice. */
  menu?: { placeholder: string; pass: string; multiple?: boolean };
  /** An entry, as the ballot lists it. */
  describe(entry: Content): string;
  /** A line of the reveal ends with its users' text, which may be clipped. */
  reveal(phase: PhaseOf<"reveal">, prompt: Dealt): { lead: Markdown; lines: Markdown[] };
}

/** Twenty of these fit one ballot. */
export const LONGEST_MEANING = 140;

export const MOST_NAMED = 3;

/** The reveal of a round whose favourites enter the dictionary. */
export function revealFavourites(
  { results, definitions }: PhaseOf<"reveal">,
  describe: (result: Result) => string,
): { lead: Markdown; lines: Markdown[] } {
  const lines = results.map((result) => {
    const { hasWon, authors, voters } = result;
    const votes = `${hasWon ? "🏆 " : ""}${counted(voters.length, "vote")}`;
    return md`**${votes}** · ${namesOf(authors, MOST_NAMED)}\n> ${describe(result)}`;
  });
  if (definitions.length === 0) return { lead: md`No votes, so nothing enters the dictionary.`, lines };
  const winners = namesOf(
    definitions.flatMap(({ authors }) => authors),
    MOST_NAMED,
  );
  const lead =
    definitions.length === 1
      ? md`The round goes to ${winners}, and the dictionary has a new entry.`
      : md`A tie! ${winners} share the round, and their entries go into the dictionary.`;
  return { lead, lines };
}
