// Brings a channel up to date with its game. It draws whatever is stored now, so the last edit is always right.
import { end } from "../../game/flow.js";
import type { Game } from "../../game/state.js";
import { bareBoardOf, boardOf, retiredBoardOf } from "../../messages/gamenight/board.js";
import { ignoring, isFault, isRefusedForGood } from "../../messages/kit/discord-errors.js";
import type { Message } from "../../messages/kit/message.js";
import { findBoard, saveBoard, type Board } from "../../store/boards.js";
import type { Database } from "../../store/database.js";
import { findGame, type GameId, type StoredGame } from "../../store/games.js";
import type { Chore, Services } from "../runtime/job.js";
import { saveTurn, worldOf } from "./turn.js";

/** How often a quiet board is drawn again, which is how we learn that it has been deleted. */
const CHECK_EVERY_MS = { quick: 20_000, normal: 20_000, slow: 600_000 };

export const drawBoard: Chore<GameId> = async (key, services) => {
  const isBusy = await services.db.transaction().execute(async (db) => {
    const board = await findBoard(db, key.id, "lock");
    const stored = await findGame(db, key);
    if (!stored) return false;
    if (!board) return true;
    const isDueACheck = board.checkAt !== null && board.checkAt.getTime() <= services.now();
    if (board.version < stored.version || isDueACheck) await update(db, board, stored, services);
    return false;
  });
  if (isBusy) await services.queue.addCoalesced({ name: "drawBoard", input: key }, key.id);
};

async function update(db: Database, board: Board, stored: StoredGame, services: Services): Promise<void> {
  const { state: game, version } = stored;
  try {
    const drawn = await draw(board, stored, services);
    const checkAt = game.deadline ? new Date(services.now() + CHECK_EVERY_MS[game.options.pace]) : null;
    await saveBoard(db, game.id, { ...drawn, version, shown: game, checkAt });
  } catch (error) {
    // Otherwise the sweep would ask again for ever.
    if (!isRefusedForGood(error)) throw error;
    services.log.info({ error }, "Ending a game whose board Discord refuses");
    await giveUp(db, board, stored, services);
  }
}

async function draw(
  board: Board,
  { channelId, state: game }: StoredGame,
  services: Services,
): Promise<Board> {
  const { courier, now } = services;
  const { messageId, shown } = board;
  const isSamePhase = shown?.step === game.step;
  if (messageId && isSamePhase) {
    try {
      await show(game, (message) => courier.edit(channelId, messageId, message));
      return board;
    } catch (error) {
      if (!isFault(error, "messageGone", "uneditable")) throw error;
    }
  } else if (messageId && shown) {
    await courier
      .edit(channelId, messageId, retiredBoardOf(shown))
      .catch(ignoring("messageGone", "uneditable", "blocked"));
  }
  const key = `${game.id} ${game.step} ${board.posts}`;
  const postedId = await show(game, (message) => courier.post(channelId, message, key));
  const postedAt = isSamePhase ? board.postedAt : new Date(now());
  return { ...board, messageId: postedId, posts: board.posts + 1, postedAt };
}

async function show<Result>(game: Game, send: (message: Message) => Promise<Result>): Promise<Result> {
  try {
    return await send(boardOf(game));
  } catch (error) {
    if (!isFault(error, "blocked")) throw error;
    return send(bareBoardOf(game));
  }
}

/** Ends a game that can't be shown, which keeps its scores and frees its channel. */
async function giveUp(db: Database, board: Board, stale: StoredGame, services: Services): Promise<void> {
  const { guildId, channelId, state } = stale;
  const stored = (await findGame(db, { guildId, id: state.id }, "lock")) ?? stale;
  const world = worldOf(services);
  const game = await saveTurn(db, stored, { game: end(stored.state, "silenced", world) }, world);
  await saveBoard(db, game.id, { ...board, version: stored.version + 1, shown: game, checkAt: null });
  // A bot that may no longer post can often still edit.
  if (!board.messageId) return;
  await services.courier.edit(channelId, board.messageId, boardOf(game)).catch(() => undefined);
}
