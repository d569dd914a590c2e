// Adding, editing and deleting a definition.
import { DELETED, definitionPost, refusalFor } from "../../messages/dictionary/definition.js";
import { inServer } from "../../messages/kit/caller.js";
import { ignoring } from "../../messages/kit/discord-errors.js";
import {
  addDefinition,
  deleteDefinition,
  findDefinition,
  rewordDefinition,
  type Definition,
  type Wording,
} from "../../store/definitions.js";
import { reportsOn } from "../../store/reports.js";
import type { Answerer, Services } from "../runtime/job.js";
import { isFiltered } from "../word-filter.js";

export const define: Answerer<Wording & { word: string }> = async (entry, caller, { db }) => {
  const { guildId } = inServer(caller);
  const texts = [entry.word, entry.meaning, entry.example];
  if (await isFiltered(db, guildId, texts)) throw refusalFor("filtered", ...texts);
  const definition = await addDefinition(db, guildId, caller.user, entry);
  const isAsGiven = definition.authorId === caller.user.id && definition.example === (entry.example ?? null);
  if (!isAsGiven) throw refusalFor("duplicate", ...texts);
  return definitionPost(definition);
};

export const reword: Answerer<Wording & { id: number }> = async ({ id, ...wording }, caller, services) => {
  const { guildId } = inServer(caller);
  const texts = [wording.meaning, wording.example];
  if (await isFiltered(services.db, guildId, texts)) throw refusalFor("filtered", ...texts);
  return services.db.transaction().execute(async (db) => {
    const before = await findDefinition(db, { guildId, id }, "lock");
    if (!before) throw refusalFor("gone", ...texts);
    if (before.authorId !== caller.user.id) throw refusalFor("notAuthor");
    const isUnchanged = before.meaning === wording.meaning && before.example === (wording.example ?? null);
    const after = isUnchanged ? before : await rewordDefinition(db, before, wording);
    if (!after) throw refusalFor("duplicate", ...texts);
    return definitionPost(after);
  });
};

export const erase: Answerer<{ id: number; messageId?: string }> = async (
  { id, messageId },
  caller,
  services,
) => {
  const { guildId, channelId, isModerator } = inServer(caller);
  const definition = await findDefinition(services.db, { guildId, id });
  if (!definition) return DELETED;
  if (definition.authorId !== caller.user.id && !isModerator) throw refusalFor("notAuthorOrModerator");
  await takeDown(definition, services, { channelId, messageId });
  return DELETED;
};

/** Deletes a definition, and blanks every message that is known to show it. */
export async function takeDown(
  definition: Definition,
  { db, courier }: Services,
  ...alsoShownIn: { channelId: string; messageId?: string }[]
): Promise<void> {
  const sightings = [...alsoShownIn, ...(await reportsOn(db, definition.id))];
  const channels = new Map(sightings.map(({ messageId, channelId }) => [messageId, channelId]));
  // First, as the reports go with the definition and a retry would not find them.
  for (const [messageId, channelId] of channels) {
    if (!messageId) continue;
    await courier
      .edit(channelId, messageId, DELETED)
      .catch(ignoring("messageGone", "uneditable", "silenced"));
  }
  await deleteDefinition(db, definition);
}
