// The boards on which players write and vote.
import type { Choice, Game, PhaseOf, Round } from "../../game/state.js";
import { COLOURS } from "../kit/colours.js";
import { customId } from "../kit/custom-id.js";
import { fitted, lines, md, type Markdown } from "../kit/markdown.js";
import type { Button, Card, Message, Row } from "../kit/message.js";
import { countdown, namesOf } from "../kit/wording.js";
import { joinButton, leaveButton } from "./lobby.js";
import { scriptOf } from "./modes/index.js";

/** The value of the menu option that picks nothing. */
export const PASS = "pass";

/** A card's body holds 4096 characters, and what is said around the entries needs the rest. */
export const ROOM_FOR_ENTRIES = 3500;

const MOST_AWAITED = 8;

export function roundHeading({ modesPlayed, options }: Game, { prompt, isDouble }: Round): string {
  const double = isDouble ? " · Double points!" : "";
  return `Round ${modesPlayed.length} of ${options.rounds} · ${scriptOf(prompt).name}${double}`;
}

export function roundCard(game: Game, round: Round, colour: number, body: Markdown): Card {
  return {
    heading: roundHeading(game, round),
    title: scriptOf(round.prompt).title(round.prompt),
    body,
    colour,
  };
}

export const writeButton = (gameId: string, step: number, label: string): Button => ({
  id: customId("game-write", gameId, step),
  label,
  emoji: "✏️",
  style: "primary",
});

export function writingBoard(game: Game, { round }: PhaseOf<"writing">): Message {
  return {
    card: roundCard(game, round, COLOURS.blue, lines(scriptOf(round.prompt).toWrite, "", waiting(game))),
    rows: [[writeButton(game.id, game.step, "Write"), joinButton(game), leaveButton(game)]],
  };
}

export function votingBoard(game: Game, voting: PhaseOf<"voting">): Message {
  const { round, ballot, votes } = voting;
  const script = scriptOf(round.prompt);
  const entries = ballot.map((choice) => md`**${choice.number}.** ${script.describe(choice)}`);
  const listing = script.menu ? ["", fitted(entries, ROOM_FOR_ENTRIES)] : [];
  return {
    card: {
      ...roundCard(game, round, COLOURS.violet, lines(script.toVote, ...listing, "", waiting(game))),
      footer: `${votes.length} voted so far. Anyone watching can vote too.`,
    },
    rows: [controls(game, voting), [joinButton(game), leaveButton(game)]],
  };
}

function controls({ id, step }: Game, { round, ballot }: PhaseOf<"voting">): Row {
  const script = scriptOf(round.prompt);
  if (!script.menu) {
    const button = (choice: Choice): Button => ({
      id: customId("game-pick", id, step, choice.number),
      label: script.describe(choice),
      style: "primary",
    });
    // In one order whatever the shuffle, so that a quick hand doesn't slip.
    return ballot.map(button).sort((a, b) => b.label.localeCompare(a.label));
  }
  const { placeholder, pass, multiple } = script.menu;
  const options = ballot.map((choice) => ({
    value: String(choice.number),
    label: `${choice.number}. ${script.describe(choice)}`,
  }));
  options.push({ value: PASS, label: pass });
  return { id: customId("game-vote", id, step), placeholder, multiple, options };
}

function waiting({ deadline = 0, awaited }: Game): Markdown {
  const time = md`⏳ Time is up ${countdown(deadline)}.`;
  return awaited.length > 0 ? md`${time} Waiting for ${namesOf(awaited, MOST_AWAITED)}.` : time;
}
