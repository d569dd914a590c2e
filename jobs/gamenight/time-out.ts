import { timeOut } from "../../game/flow.js";
import { findBoard } from "../../store/boards.js";
import type { GameId } from "../../store/games.js";
import type { Chore } from "../runtime/job.js";
import type { Move } from "./play.js";
import { GRACE_MS, takeTurn } from "./turn.js";

/** Goes by the stored deadline alone, so a timer that is early, late or repeated does no harm. */
export const timeOutGame: Chore<GameId> = (key, services) =>
  takeTurn(key, services, async (game, world, db) => {
    const board = await findBoard(db, game.id);
    const turn = timeOut(
      game,
      board?.shown?.step === game.step ? board.postedAt?.getTime() : undefined,
      world,
    );
    if (turn.game === game && !turn.deal) return undefined;
    // What was sent in time counts, however long it has had to wait. The sweep will ask again.
    const waiting = await services.queue.unfinishedInputs((game.deadline ?? 0) + GRACE_MS);
    return waiting.some((input) => (input as Partial<Move> | null)?.gameId === game.id) ? undefined : turn;
  });
