// From entries to a ballot, and from votes to a count.
import { rulesOf } from "./modes/index.js";
import { essenceOf } from "./text.js";
import type { Choice, Count, Entry, Person, PhaseOf, Prompt, World } from "./state.js";

type Voting = PhaseOf<"voting">;

export const isAuthor = ({ authors }: Choice, { id }: Person): boolean =>
  authors.some((author) => author.id === id);

/** Entries that differ only in case, spacing or punctuation become one choice, with all their authors. */
export function makeBallot(prompt: Prompt, entries: Entry[], world: World): Choice[] {
  const merged = new Map<string, Omit<Choice, "number">>();
  for (const { author, word, meaning, opinion } of entries) {
    const key = `${word} ${essenceOf(meaning)}`;
    const choice = merged.get(key) ?? { word, meaning, opinion, authors: [] };
    merged.set(key, { ...choice, authors: [...choice.authors, author] });
  }
  const written = [...merged.values()];
  const supplied = rulesOf(prompt).supply?.(prompt, written) ?? [];
  return world
    .shuffled([...written, ...supplied.map((choice) => ({ ...choice, authors: [] }))])
    .map((choice, index) => ({ ...choice, number: index + 1 }));
}

/** Whoever picked only what is struck off gets their vote back. */
export function strikeOff(voting: Voting, isStruck: (choice: Choice) => boolean): Voting {
  const ballot = voting.ballot.filter((choice) => !isStruck(choice));
  const votes = voting.votes.flatMap((vote) => {
    const numbers = vote.numbers.filter((number) => ballot.some((choice) => choice.number === number));
    return numbers.length === 0 && vote.numbers.length > 0 ? [] : [{ ...vote, numbers }];
  });
  return { ...voting, ballot, votes };
}

/** Most votes first. */
export function countVotes({ ballot, votes }: Pick<Voting, "ballot" | "votes">): Count[] {
  const counts = ballot.map((choice) => {
    const eligible = votes.filter(({ voter }) => !isAuthor(choice, voter));
    const whoPicked = (isPicked: boolean): Person[] =>
      eligible
        .filter(({ numbers }) => numbers.includes(choice.number) === isPicked)
        .map(({ voter }) => voter);
    return { ...choice, voters: whoPicked(true), doubters: whoPicked(false) };
  });
  return counts.sort((a, b) => b.voters.length - a.voters.length);
}
