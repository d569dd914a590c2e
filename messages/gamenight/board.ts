// A game's public message. Each phase posts a new one, and retires the one before.
import type { Game } from "../../game/state.js";
import { md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { lobbyBoard } from "./lobby.js";
import { podiumBoard } from "./podium.js";
import { revealBoard, revealCard } from "./reveal.js";
import { roundHeading, votingBoard, writingBoard } from "./round.js";

export function boardOf(game: Game): Message {
  const { phase } = game;
  switch (phase.name) {
    case "lobby":
      return lobbyBoard(game);
    case "writing":
      return writingBoard(game, phase);
    case "voting":
      return votingBoard(game, phase);
    case "reveal":
      return revealBoard(game, phase);
    case "over":
      return podiumBoard(game, phase);
  }
}

/** What a board becomes once the game has moved on. Only results are worth their space. */
export function retiredBoardOf(game: Game): Message {
  const { phase } = game;
  if (phase.name === "reveal") return { card: revealCard(game, phase) };
  if (phase.name === "lobby" || phase.name === "over")
    return { text: md`-# Game night: the lobby is closed.` };
  return { text: md`-# ${roundHeading(game, phase.round)}: ${phase.name} is over.` };
}

/** For when a server's AutoMod refuses the board: the same buttons and numbers, with none of the players' text. */
export function bareBoardOf(game: Game): Message {
  const rows = boardOf(game).rows?.map((row) =>
    Array.isArray(row) ? row : { ...row, options: row.options.map(({ value }) => ({ value, label: value })) },
  );
  const text = md`This server's AutoMod blocked something that a player wrote, so I can't show this part. The host can \`/gamenight remove\` an entry, or \`/gamenight skip\` ahead.`;
  return { text, rows };
}
