import { iswordReply } from "../messages/replies/isword.js";
import { bestDefinitionsOf } from "../store/dictionary.js";
import type { Answerer } from "./runtime/job.js";
import { findOwnSource } from "./sources/find.js";
import { countWishes } from "./wishlist.js";

export interface IswordRequest {
  words: string[];
  source?: string;
  /** Whether the words were typed to be tried, and not just found in a message. */
  areAttempts: boolean;
}

export const isword: Answerer<IswordRequest> = async (
  { words, source, areAttempts },
  caller,
  { db, compute },
) => {
  if (source !== undefined) {
    return iswordReply(await compute("explain", { words, source: await findOwnSource(source, caller, db) }), {
      source,
    });
  }
  const reports = await compute("explain", { words });
  if (!caller.server) return iswordReply(reports);
  const spellings = reports.map(({ word }) => word);
  if (areAttempts) await countWishes(spellings, caller, db);
  return iswordReply(reports, { dictionary: await bestDefinitionsOf(db, caller.server.guildId, spellings) });
};
