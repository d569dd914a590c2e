import { timeOut } from "../../game/flow.js";
import type { Game } from "../../game/state.js";
import { findBoard } from "../../store/boards.js";
import { findGame, type GameId } from "../../store/games.js";
import type { Chore } from "../runtime/job.js";
import { saveTurn, showAndTime, worldOf } from "./turn.js";

/** Goes by the stored deadline alone, so a timer that is early, late or repeated does no harm. */
export const timeOutGame: Chore<GameId> = async (key, services) => {
  const change = await services.db.transaction().execute(async (db): Promise<[Game, Game] | undefined> => {
    const stored = await findGame(db, key, "lock");
    if (!stored) return undefined;
    const board = await findBoard(db, key.id);
    const shownAt = board?.shown?.step === stored.state.step ? board.postedAt?.getTime() : undefined;
    const world = worldOf(services);
    const turn = timeOut(stored.state, shownAt, world);
    if (turn.game === stored.state && !turn.deal) return undefined;
    return [stored.state, await saveTurn(db, stored, turn, world)];
  });
  if (change) await showAndTime(key.guildId, ...change, services);
};
