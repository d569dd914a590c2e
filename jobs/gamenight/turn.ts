// What every change to a game goes through: saved under the game's lock, then shown and timed.
import { shuffled } from "../../engine/random/seeded.js";
import { startRound } from "../../game/flow.js";
import { championsOf } from "../../game/scoring.js";
import type { Game, Turn, World } from "../../game/state.js";
import type { Database } from "../../store/database.js";
import { addDefinition } from "../../store/definitions.js";
import { findGame, saveGame, type GameKey, type StoredGame } from "../../store/games.js";
import { addToStandings } from "../../store/standings.js";
import { voteOnDefinition } from "../../store/votes.js";
import type { Services } from "../runtime/job.js";
import { dealPrompt } from "./prompts.js";

/** Lets in what was sent as the clock ran out. */
export const GRACE_MS = 1000;

export const worldOf = ({ now }: Services): World => ({
  now: now(),
  shuffled: (items) => shuffled(items, Math.random),
});

/** Locks a game, and takes whatever turn `decide` gives it. */
export async function takeTurn(
  key: GameKey,
  services: Services,
  decide: (game: Game, world: World, db: Database) => Turn | undefined | Promise<Turn | undefined>,
): Promise<void> {
  const change = await services.db.transaction().execute(async (db) => {
    const stored = await findGame(db, key, "lock");
    const world = worldOf(services);
    const turn = stored && (await decide(stored.state, world, db));
    return turn && { before: stored.state, after: await saveTurn(db, stored, turn, world) };
  });
  if (change) await showAndTime(key.guildId, change.before, change.after, services);
}

/** `db` is the transaction that locked `before`, so a round is scored and recorded once or not at all. */
export async function saveTurn(db: Database, before: StoredGame, turn: Turn, world: World): Promise<Game> {
  const { guildId } = before;
  const prompt = turn.deal && (await dealPrompt(db, before, turn.deal, world));
  const game = prompt ? startRound(turn.game, prompt, world) : turn.game;
  await saveGame(db, game, world.now);
  if (game.step !== before.state.step) await recordResults(db, guildId, game);
  return game;
}

async function recordResults(db: Database, guildId: string, game: Game): Promise<void> {
  const { phase } = game;
  if (phase.name === "over" && game.roundsScored > 0) {
    await addToStandings(db, guildId, game.players, championsOf(game));
  }
  for (const { word, meaning, authors, voters } of phase.name === "reveal" ? phase.definitions : []) {
    const definition = await addDefinition(db, guildId, authors[0], { word, meaning });
    // The round's votes are its first up votes, which any later click overrides.
    for (const { id } of voters)
      await voteOnDefinition(db, definition, { userId: id, isUp: true, requestId: "0" });
  }
}

/** Asks for the board to be drawn and the timer set. If this is lost, the sweep does the same a little later. */
export async function showAndTime(
  guildId: string,
  before: Game | undefined,
  game: Game,
  { queue, now }: Services,
): Promise<void> {
  const { id, step, deadline } = game;
  const input = { guildId, id };
  const draw = { name: "drawBoard", input } as const;
  await (step === before?.step ? queue.addCoalesced(draw, id) : queue.add(draw, `${id}-step-${step}`));
  if (deadline === undefined || deadline === before?.deadline) return;
  await queue.add(
    { name: "timeOutGame", input },
    `${id}-${deadline}`,
    Math.max(0, deadline + GRACE_MS - now()),
  );
}
