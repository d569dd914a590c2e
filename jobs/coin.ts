import { coinReply, type CoinRequest } from "../messages/replies/coin.js";
import { seedOf, type Answerer } from "./runtime/job.js";
import { findAnySource } from "./sources/find.js";

export const coin: Answerer<CoinRequest> = async (request, caller, { db, compute }) => {
  const source = request.source === undefined ? undefined : await findAnySource(request.source, caller, db);
  const seed = request.method === "fresh" ? (request.seed ?? seedOf(caller)) : undefined;
  return coinReply(await compute("coin", { ...request, source, seed }), request, caller.server !== undefined);
};
