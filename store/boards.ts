// What each game's channel has been shown, which trails the game itself.
import type { Game } from "../game/state.js";
import type { Database } from "./database.js";
import type { GameId } from "./games.js";

export interface Board {
  /** The version of the game that is shown, and its state. */
  version: number;
  shown: Game | null;
  messageId: string | null;
  /** How many messages the game has posted. */
  posts: number;
  postedAt: Date | null;
  /** When to make sure that the message is still there. */
  checkAt: Date | null;
}

/** With `lock`, nobody else can draw the board until the transaction ends. If somebody is, it gives nothing. */
export function findBoard(db: Database, gameId: string, lock?: "lock"): Promise<Board | undefined> {
  const query = db
    .selectFrom("boards")
    .select(["version", "shown", "messageId", "posts", "postedAt", "checkAt"])
    .where("gameId", "=", gameId);
  return (lock ? query.forUpdate().skipLocked() : query).executeTakeFirst();
}

export async function saveBoard(db: Database, gameId: string, board: Board): Promise<void> {
  await db
    .updateTable("boards")
    .set({ ...board, shown: JSON.stringify(board.shown) })
    .where("gameId", "=", gameId)
    .execute();
}

/** The games whose boards are behind, or due a check. A board that has shown its game's end has no check time. */
export function staleBoards(db: Database, now: number): Promise<GameId[]> {
  return db
    .selectFrom("boards")
    .innerJoin("games", "games.id", "boards.gameId")
    .select(["games.guildId", "games.id"])
    .where("checkAt", "is not", null)
    .where((row) =>
      row.or([row("checkAt", "<=", new Date(now)), row("boards.version", "<", row.ref("games.version"))]),
    )
    .execute();
}
