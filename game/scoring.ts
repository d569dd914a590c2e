import { countVotes, isAuthor } from "./ballot.js";
import { rulesOf } from "./modes/index.js";
import { activePlayers } from "./roster.js";
import type { Game, PhaseOf, Player } from "./state.js";

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Counts the votes, adds the points, and leaves the game at the round's reveal. */
export function scoreRound(game: Game, voting: PhaseOf<"voting">): Game {
  const { round } = voting;
  const rules = rulesOf(round.prompt);
  const counts = countVotes(voting);
  const judgement = rules.judge(counts, round.prompt, activePlayers(game));
  const results = counts.map((count) => ({ ...count, hasWon: judgement.winners.includes(count) }));
  const winners = results.filter(({ hasWon }) => hasWon);

  const gains = game.players.map(({ id, isActive }) => {
    const earned = judgement.gains
      .filter(({ playerId }) => isActive && playerId === id)
      .map(({ points }) => points);
    return { playerId: id, points: sum(earned) * (round.isDouble ? 2 : 1) };
  });
  const players = game.players.map((player, index) => {
    const votes = counts.filter((count) => isAuthor(count, player)).map(({ voters }) => voters.length);
    return { ...player, score: player.score + gains[index].points, votesWon: player.votesWon + sum(votes) };
  });
  const highlights = winners.map(({ word, meaning, authors, voters }) => ({
    mode: round.prompt.mode,
    word,
    meaning,
    authors,
    votes: voters.length,
  }));
  return {
    ...game,
    players,
    roundsScored: game.roundsScored + 1,
    highlights: [...game.highlights, ...highlights],
    phase: { name: "reveal", round, results, gains, definitions: rules.defines ? winners : [] },
  };
}

/** Who is credited with a win: the top scorers of a game that was played to its end, against someone. */
export function championsOf({ phase, players }: Game): Player[] {
  if (phase.name !== "over" || phase.ending !== "finished" || players.length < 2) return [];
  const best = Math.max(1, ...players.map(({ score }) => score));
  return players.filter(({ score }) => score === best);
}
