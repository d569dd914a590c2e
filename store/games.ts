import type { Receipt } from "../game/actions.js";
import type { Game } from "../game/state.js";
import type { Database } from "./database.js";

export interface Place {
  guildId: string;
  channelId: string;
}

export interface StoredGame extends Place {
  state: Game;
  /** Goes up with every change. */
  version: number;
}

export interface GameId {
  guildId: string;
  id: string;
}

/** One game of a server, or whichever is in progress in a channel. */
export type GameKey = GameId | Place;

const KEEP_MS = { usually: 7 * 24 * 3_600_000, toBeErased: 60_000 };

const COLUMNS = ["guildId", "channelId", "state", "version"] as const;

const deadlineOf = ({ deadline }: Game): Date | null => (deadline === undefined ? null : new Date(deadline));

/** Does nothing if the channel has a game in progress, or this game was added before. */
export async function addGame(db: Database, { guildId, channelId }: Place, game: Game): Promise<void> {
  await db
    .with("added", (query) =>
      query
        .insertInto("games")
        .values({ id: game.id, guildId, channelId, state: JSON.stringify(game), deadline: deadlineOf(game) })
        .onConflict((conflict) => conflict.doNothing())
        .returning("id"),
    )
    .insertInto("boards")
    .columns(["gameId"])
    .expression((query) => query.selectFrom("added").select("id"))
    .execute();
}

/** With `lock`, nobody else can change the game until the transaction ends. */
export function findGame(db: Database, key: GameKey, lock?: "lock"): Promise<StoredGame | undefined> {
  const inServer = db.selectFrom("games").select(COLUMNS).where("guildId", "=", key.guildId);
  const query =
    "id" in key
      ? inServer.where("id", "=", key.id)
      : inServer.where("channelId", "=", key.channelId).where("endedAt", "is", null);
  return (lock ? query.forNoKeyUpdate() : query).executeTakeFirst();
}

export async function saveGame(db: Database, game: Game, now: number): Promise<void> {
  await db
    .updateTable("games")
    .set((row) => ({
      state: JSON.stringify(game),
      version: row("version", "+", 1),
      deadline: deadlineOf(game),
      endedAt: game.phase.name === "over" ? new Date(now) : null,
    }))
    .where("id", "=", game.id)
    .execute();
}

export function overdueGames(db: Database, time: number): Promise<GameId[]> {
  return db
    .selectFrom("games")
    .select(["guildId", "id"])
    .where("endedAt", "is", null)
    .where("deadline", "<", new Date(time))
    .execute();
}

/** A game that is to be erased stays only long enough for its podium to be posted. */
export async function forgetOldGames(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom("games")
    .where((row) =>
      row.or([
        row("endedAt", "<", new Date(now - KEEP_MS.usually)),
        row("isToBeErased", "=", true).and("endedAt", "<", new Date(now - KEEP_MS.toBeErased)),
      ]),
    )
    .execute();
}

/** What an action was answered with, if it has been taken already. */
export async function findReceipt(db: Database, requestId: string): Promise<Receipt | undefined> {
  const query = db.selectFrom("gameReceipts").select("receipt").where("requestId", "=", requestId);
  return (await query.executeTakeFirst())?.receipt;
}

export async function saveReceipt(
  db: Database,
  requestId: string,
  gameId: string,
  receipt: Receipt,
): Promise<void> {
  await db
    .insertInto("gameReceipts")
    .values({ requestId, gameId, receipt: JSON.stringify(receipt) })
    .execute();
}
