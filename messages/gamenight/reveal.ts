import type { Game, PhaseOf, Player } from "../../game/state.js";
import { COLOURS } from "../kit/colours.js";
import { customId } from "../kit/custom-id.js";
import { fitted, lines, md, type Markdown } from "../kit/markdown.js";
import type { Card, Message } from "../kit/message.js";
import { countdown, nameOf } from "../kit/wording.js";
import { joinButton, leaveButton } from "./lobby.js";
import { scriptOf } from "./modes/index.js";
import { ROOM_FOR_ENTRIES, roundCard } from "./round.js";

export const byScore = (players: Player[]): Player[] => players.toSorted((a, b) => b.score - a.score);

export function revealCard(game: Game, phase: PhaseOf<"reveal">, next?: Markdown): Card {
  const { round, results, gains } = phase;
  const reveal = scriptOf(round.prompt).reveal(phase, round.prompt);
  const body = lines(
    results.length === 0 ? md`Nothing to vote on this round.` : reveal.lead,
    reveal.lines.length > 0 && md`\n${fitted(reveal.lines, ROOM_FOR_ENTRIES)}`,
    next && md`\n${next}`,
  );
  const scores = byScore(game.players).map((player) => {
    const gain = gains.find(({ playerId }) => playerId === player.id)?.points;
    return md`${nameOf(player)} · **${player.score}**${gain ? ` (+${gain})` : ""}`;
  });
  return {
    ...roundCard(game, round, COLOURS.green, body),
    sections: [{ title: md`Scores`, body: lines(...scores) }],
  };
}

export function revealBoard(game: Game, phase: PhaseOf<"reveal">): Message {
  const { id, step, modesPlayed, options, deadline = 0 } = game;
  const isLast = modesPlayed.length === options.rounds;
  const next = md`⏳ ${isLast ? "The podium comes" : "The next round starts"} ${countdown(deadline)}.`;
  const skip = { id: customId("game-next", id, step), label: isLast ? "Podium" : "Next round" };
  return {
    card: revealCard(game, phase, next),
    rows: [[{ ...skip, style: "success" }, ...(isLast ? [] : [joinButton(game), leaveButton(game)])]],
  };
}
