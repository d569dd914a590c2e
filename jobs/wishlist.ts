// What a server's members wish were words: those that they try, and those that they name when asked.
import { isWord, normaliseWord } from "../engine/lexicon/index.js";
import { isDefinable } from "../messages/dictionary/forms.js";
import { refusalFor } from "../messages/dictionary/definition.js";
import { inServer, type Caller } from "../messages/kit/caller.js";
import { alreadyExists, surveyPost, wishlistReply } from "../messages/replies/wishlist.js";
import type { Database } from "../store/database.js";
import { saveAnswer } from "../store/surveys.js";
import { attemptsIn, countAttempts } from "../store/wishes.js";
import type { Answerer } from "./runtime/job.js";
import { refreshSoon } from "./tallies.js";
import { isFiltered } from "./word-filter.js";

/** Real words count too, since the wishlist says what share they are. */
export function countWishes(tried: string[], caller: Caller, db: Database): Promise<void> {
  const words = new Set(
    tried.map(normaliseWord).filter((word) => isDefinable(word) && !/[ \p{N}]/u.test(word)),
  );
  return countAttempts(db, inServer(caller).guildId, caller.address.id, [...words]);
}

export const showWishlist: Answerer<{ top?: number }> = async ({ top }, caller, { db, compute }) =>
  wishlistReply(await compute("wishlist", { attempts: await attemptsIn(db, inServer(caller).guildId), top }));

export const openSurvey: Answerer<null> = (_input, { address }) => surveyPost(address.id, []);

export const answerSurvey: Answerer<{ surveyId: string; word: string }> = async (
  { surveyId, word },
  caller,
  services,
) => {
  const { db } = services;
  const { guildId } = inServer(caller);
  if (await isFiltered(db, guildId, [word])) throw refusalFor("filtered", word);
  await countWishes([word], caller, db);
  if (isWord(word)) throw alreadyExists(word);
  await saveAnswer(db, { guildId, surveyId, userId: caller.user.id, word, requestId: caller.address.id });
  await refreshSoon({ surveyId }, caller, services);
  return undefined;
};
