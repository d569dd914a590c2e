import { timeOut } from "../../game/flow.js";
import { findBoard } from "../../store/boards.js";
import type { GameId } from "../../store/games.js";
import type { Chore } from "../runtime/job.js";
import { takeTurn } from "./turn.js";

/** Goes by the stored deadline alone, so a timer that is early, late or repeated does no harm. */
export const timeOutGame: Chore<GameId> = (key, services) =>
  takeTurn(key, services, async (game, world, db) => {
    const board = await findBoard(db, game.id);
    const turn = timeOut(
      game,
      board?.shown?.step === game.step ? board.postedAt?.getTime() : undefined,
      world,
    );
    return turn.game === game && !turn.deal ? undefined : turn;
  });
