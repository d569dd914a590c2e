import { isDefinable } from "../../messages/dictionary/forms.js";
import { inServer } from "../../messages/kit/caller.js";
import {
  addedReply,
  cannotAdd,
  MOST_SOURCES,
  removedReply,
  sourcesReply,
} from "../../messages/replies/sources.js";
import { deleteSource, saveSource, sourcesOf } from "../../store/sources.js";
import type { Answerer } from "../runtime/job.js";
import { uploadAt } from "../upload.js";

export const addSource: Answerer<{ name: string; fileUrl: string }> = async (
  { name, fileUrl },
  caller,
  services,
) => {
  const { guildId } = inServer(caller);
  const { notes, prompts, ...source } = await services.compute(
    "prepareSource",
    await uploadAt(fileUrl, caller, services),
  );
  const definable = prompts.filter(isDefinable);
  const row = { ...source, guildId, name, version: caller.address.id, prompts: JSON.stringify(definable) };
  const objection = await saveSource(services.db, row, MOST_SOURCES);
  if (objection) throw cannotAdd(objection, name);
  return addedReply(row, definable, notes);
};

export const listSources: Answerer<null> = async (_input, caller, { db }) =>
  sourcesReply(await sourcesOf(db, inServer(caller).guildId));

export const removeSource: Answerer<{ name: string }> = async ({ name }, caller, { db }) => {
  await deleteSource(db, { guildId: inServer(caller).guildId, name });
  return removedReply(name);
};
