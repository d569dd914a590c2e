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
  if (!caller.server) return iswordReply(await compute("explain", { words }));
  // The server's dictionary may hold them all as one phrase.
  const phrase = words.join(" ");
  const dictionary = await bestDefinitionsOf(db, caller.server.guildId, [...words, phrase]);
  const asked = dictionary.some(({ word }) => word === phrase) ? [phrase] : words;
  if (areAttempts) await countWishes(asked, caller, db);
  return iswordReply(await compute("explain", { words: asked }), { dictionary });
};
