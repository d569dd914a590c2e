// Applies one person's action to a game.
import { explainWord } from "../../engine/explain/index.js";
import { isWord } from "../../engine/lexicon/index.js";
import { plainSpelling } from "../../engine/plausibility/pieces.js";
import { act } from "../../game/act.js";
import type { Action, Objection, Receipt } from "../../game/actions.js";
import type { Opinion } from "../../game/state.js";
import { receiptReply, refusalFor, refusalOfEntry, type Typed } from "../../messages/gamenight/private.js";
import { inServer, type Caller } from "../../messages/kit/caller.js";
import { findReceipt, saveReceipt } from "../../store/games.js";
import type { Answerer, Services } from "../runtime/job.js";
import { countWishes } from "../wishlist.js";
import { isFiltered } from "../word-filter.js";
import { takeTurn } from "./turn.js";

export interface Move {
  /** A command has none, and means the game in its channel. */
  gameId?: string;
  action: Exclude<Action, { type: "write" }>;
}

export const playGame: Answerer<Move> = async ({ gameId, action }, caller, services) => {
  const receipt = await apply(gameId, action, caller, services);
  if (typeof receipt === "string") throw refusalFor(receipt);
  // The board is answer enough for a button.
  return gameId !== undefined && receipt.kind === "done" ? undefined : receiptReply(receipt);
};

export const writeEntry: Answerer<{ gameId: string; step: number; typed: Typed }> = async (
  { gameId, step, typed },
  caller,
  services,
) => {
  const { word, meaning } = typed;
  const draft = { meaning, opinion: word === undefined ? undefined : opinionOf(word) };
  const receipt = (await isFiltered(services.db, inServer(caller).guildId, [word, meaning]))
    ? "filtered"
    : await apply(gameId, { type: "write", step, draft }, caller, services);
  if (word !== undefined) await countWishes([word], caller, services.db);
  if (typeof receipt === "string") throw refusalOfEntry(receipt, typed, gameId, step);
  return receiptReply(receipt);
};

function opinionOf(text: string): Opinion {
  const { word, plausibility, plausible, parts, faults, nearest } = explainWord(text);
  // An accent doesn't make a new word.
  return {
    word,
    isWord: isWord(word) || isWord(plainSpelling(word)),
    plausibility,
    plausible,
    parts,
    faults,
    nearest,
  };
}

/** A request that has been applied before only gets its receipt again. */
async function apply(
  gameId: string | undefined,
  action: Action,
  caller: Caller,
  services: Services,
): Promise<Receipt | Objection | "noGame"> {
  const { guildId, channelId, isModerator } = inServer(caller);
  const actor = { person: caller.user, isModerator, requestId: caller.address.id };
  const key = gameId === undefined ? { guildId, channelId } : { guildId, id: gameId };

  let answer: Receipt | Objection | undefined;
  await takeTurn(key, services, async (game, world, db) => {
    answer = await findReceipt(db, actor.requestId);
    if (answer) return undefined;
    const turn = act(game, action, actor, world);
    answer = typeof turn === "string" ? turn : turn.receipt;
    if (typeof turn === "string") return undefined;
    await saveReceipt(db, actor.requestId, game.id, turn.receipt);
    return turn;
  });
  // With no game, this may be the second run of the request that ended it.
  answer ??= await findReceipt(services.db, actor.requestId);
  return answer ?? (gameId === undefined ? "noGame" : "gameOver");
}
