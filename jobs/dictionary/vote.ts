// Votes on a definition and ratings of a word. A burst of either makes about one edit a second.
import { isDeepStrictEqual } from "node:util";
import { explainWord } from "../../engine/explain/index.js";
import { definitionPost, refusalFor } from "../../messages/dictionary/definition.js";
import { inServer, type Caller } from "../../messages/kit/caller.js";
import { ignoring } from "../../messages/kit/discord-errors.js";
import type { Message } from "../../messages/kit/message.js";
import { toPayload } from "../../messages/kit/payload.js";
import { ratingPost } from "../../messages/replies/rate.js";
import type { Database } from "../../store/database.js";
import { findDefinition } from "../../store/definitions.js";
import { rateWord, ratingTally, voteOnDefinition, type CastVote } from "../../store/votes.js";
import type { Answerer, Chore, Services } from "../runtime/job.js";
import { isFiltered } from "../word-filter.js";

/** What a message shows the votes of. */
type Subject = { definitionId: number } | { word: string };

const voteOf = ({ user, address }: Caller, isUp: boolean): CastVote => ({
  userId: user.id,
  isUp,
  requestId: address.id,
});

export const voteDefinition: Answerer<{ id: number; revision: number; isUp: boolean }> = async (
  { id, revision, isUp },
  caller,
  services,
) => {
  const objection = await services.db.transaction().execute(async (db) => {
    const definition = await findDefinition(db, { guildId: inServer(caller).guildId, id }, "lock");
    if (!definition) return "gone";
    if (definition.revision !== revision) return "reworded";
    if (definition.authorId === caller.user.id) return "ownDefinition";
    await voteOnDefinition(db, definition, voteOf(caller, isUp));
    return undefined;
  });
  await refreshSoon({ definitionId: id }, caller, services);
  if (objection) throw refusalFor(objection);
  return undefined;
};

export const askRating: Answerer<{ word: string }> = async ({ word }, caller, { db }) => {
  if (await isFiltered(db, inServer(caller).guildId, [word])) throw refusalFor("filtered");
  return postAbout({ word }, caller, db);
};

export const voteRating: Answerer<{ word: string; isUp: boolean }> = async (
  { word, isUp },
  caller,
  services,
) => {
  await rateWord(services.db, inServer(caller).guildId, word, voteOf(caller, isUp));
  await refreshSoon({ word }, caller, services);
  return undefined;
};

/** Edits through a voter's own interaction, which works on a message of any age, even a private one. */
export const refreshTally: Chore<{ subject: Subject; caller: Caller }> = async (
  { subject, caller },
  services,
) => {
  const shown = await postAbout(subject, caller, services.db);
  await services.courier.answer(caller.address, shown).catch(ignoring("messageGone"));
  // A slow edit may have landed on top of a later one.
  const latest = await postAbout(subject, caller, services.db);
  if (!isDeepStrictEqual(toPayload(shown), toPayload(latest))) await refreshSoon(subject, caller, services);
};

function refreshSoon(subject: Subject, caller: Caller, { queue }: Services): Promise<void> {
  const key = caller.messageId ?? caller.address.id;
  return queue.addCoalesced({ name: "refreshTally", input: { subject, caller } }, key);
}

async function postAbout(subject: Subject, caller: Caller, db: Database): Promise<Message> {
  const { guildId } = inServer(caller);
  return "word" in subject
    ? ratingPost(explainWord(subject.word), await ratingTally(db, guildId, subject.word))
    : definitionPost(await findDefinition(db, { guildId, id: subject.definitionId }));
}
