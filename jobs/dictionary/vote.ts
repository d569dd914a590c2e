// Votes on a definition, and ratings of a word.
import { refusalFor } from "../../messages/dictionary/definition.js";
import { inServer, type Caller } from "../../messages/kit/caller.js";
import { findDefinition } from "../../store/definitions.js";
import { rateWord, voteOnDefinition, type CastVote } from "../../store/votes.js";
import type { Answerer } from "../runtime/job.js";
import { postAbout, refreshSoon } from "../tallies.js";
import { isFiltered } from "../word-filter.js";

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
