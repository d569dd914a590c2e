import type { Draft, Objection } from "../actions.js";
import type { Content, Count, Gain, Person, Prompt } from "../state.js";

/** The rules of one kind of round. */
export interface Mode<Dealt extends Prompt> {
  /** A mixed game deals it only to this many players or more. */
  suitsFrom: number;
  /** Whether a vote may pick several choices. */
  picksMany?: boolean;
  /** Whether its winners enter the server's dictionary. */
  defines?: boolean;
  /** Turns what a player typed into their entry. A mode without this has no writing phase. */
  accept?(draft: Draft, prompt: Dealt): Content | Objection;
  /** The choices that the bot adds to those written. */
  supply?(prompt: Dealt, written: Content[]): (Content & { isTruth: boolean })[];
  judge(counts: Count[], prompt: Dealt, players: Person[]): Judgement;
}

export interface Judgement {
  winners: Count[];
  /** Those of spectators are dropped. */
  gains: Gain[];
}

export const award = (people: Person[], points: number): Gain[] =>
  people.map(({ id }) => ({ playerId: id, points }));

/** All that share the most votes, if there were any. */
export function favourites(counts: Count[]): Count[] {
  const most = Math.max(1, ...counts.map(({ voters }) => voters.length));
  return counts.filter(({ voters }) => voters.length === most);
}

export function madeUpWord({ opinion, meaning = "" }: Draft): Content | Objection {
  if (!opinion || !/^[\p{L}\p{M}]{3,}$/u.test(opinion.word)) return "notOneWord";
  return opinion.isWord ? "realWord" : { word: opinion.word, meaning, opinion };
}
