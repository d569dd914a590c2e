// A game, as plain JSON. It is stored as it stands, so a change of shape needs a migration.
import type { WordReport } from "../engine/explain/index.js";
import type { ObscureWord } from "../engine/meanings/obscure.js";

export interface Person {
  id: string;
  name: string;
}

export interface Player extends Person {
  score: number;
  votesWon: number;
  /** Someone who leaves keeps their score, in case they come back. */
  isActive: boolean;
}

export type Prompt =
  | { mode: "define"; word: string }
  | { mode: "invent" }
  | ({ mode: "bluff"; decoys: string[] } & ObscureWord)
  | { mode: "spot"; word: string; real?: ObscureWord }
  | { mode: "rack"; tiles: Tile[] };

export type ModeName = Prompt["mode"];
export type PromptOf<Name extends ModeName> = Extract<Prompt, { mode: Name }>;

export interface Tile {
  letter: string;
  points: number;
}

export interface GameOptions {
  mode: ModeName | "mixed";
  rounds: number;
  pace: "quick" | "normal" | "slow";
  /** The server's own source that the words to define are coined from. */
  source?: string;
}

/** What the engine makes of a word. */
export type Opinion = Pick<
  WordReport,
  "word" | "isWord" | "plausibility" | "plausible" | "parts" | "faults" | "nearest"
>;

export interface Content {
  word: string;
  /** Empty where a mode asks only for a word. */
  meaning: string;
  /** Present where a player made the word up. */
  opinion?: Opinion;
}

export interface Entry extends Content {
  author: Person;
  requestId: string;
}

/** A line of the ballot. It has several authors if they wrote the same thing, and none if the bot supplied it. */
export interface Choice extends Content {
  number: number;
  authors: Person[];
  isTruth?: boolean;
}

export interface Vote {
  voter: Person;
  /** Empty for a pass. */
  numbers: number[];
  requestId: string;
}

export interface Count extends Choice {
  voters: Person[];
  /** Those who could have picked it, and voted without doing so. */
  doubters: Person[];
}

export interface Result extends Count {
  hasWon: boolean;
}

export interface Round {
  prompt: Prompt;
  isDouble: boolean;
}

export type Ending = "finished" | "stopped" | "idle" | "abandoned" | "silenced";

export type Phase =
  | { name: "lobby" }
  | { name: "writing"; round: Round; entries: Entry[] }
  | { name: "voting"; round: Round; ballot: Choice[]; votes: Vote[] }
  | { name: "reveal"; round: Round; results: Result[]; gains: Gain[]; definitions: Result[] }
  | { name: "over"; ending: Ending };

export type PhaseOf<Name extends Phase["name"]> = Extract<Phase, { name: Name }>;

export interface Gain {
  playerId: string;
  points: number;
}

/** A winning entry, remembered for the podium. */
export interface Highlight extends Pick<Choice, "word" | "meaning" | "authors"> {
  mode: ModeName;
  votes: number;
}

export interface Game {
  id: string;
  options: GameOptions;
  /** Absent while a scheduled lobby is empty. */
  hostId?: string;
  players: Player[];
  kickedIds: string[];
  phase: Phase;
  /** Counts the phases. A button carries its step, so that a late click can't touch a later phase. */
  step: number;
  /** In milliseconds since 1970. Absent once the game is over. */
  deadline?: number;
  /** The players who have yet to act in this phase. */
  awaited: Person[];
  /** The mode of each round so far, the present one included. */
  modesPlayed: ModeName[];
  roundsScored: number;
  roundsSinceAction: number;
  highlights: Highlight[];
}

/** All that the rules know of the world outside. */
export interface World {
  now: number;
  shuffled: <Item>(items: readonly Item[]) => Item[];
}

/** A rule's outcome. With `deal`, a round is due: the caller finds a prompt of that mode for `startRound`. */
export interface Turn {
  game: Game;
  deal?: ModeName;
}
