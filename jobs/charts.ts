import { inServer } from "../messages/kit/caller.js";
import { NO_WISHES } from "../messages/replies/wishlist.js";
import { attemptsIn } from "../store/wishes.js";
import type { Answerer } from "./runtime/job.js";
import { findAnySource } from "./sources/find.js";

export const chartLetters: Answerer<{ source: string }> = async (
  { source: name },
  caller,
  { db, compute },
) => ({
  files: [await compute("lettersChart", { source: await findAnySource(name, caller, db), name })],
});

export const chartWishlist: Answerer<null> = async (_input, caller, { db, compute }) => {
  const attempts = await attemptsIn(db, inServer(caller).guildId);
  return attempts.size === 0 ? NO_WISHES : { files: [await compute("wishlistChart", attempts)] };
};
