import { DELETED, refusalFor } from "../../messages/dictionary/definition.js";
import { NO_REPORTS, REPORTED, reportPost, settledPost } from "../../messages/dictionary/reports.js";
import { asModerator, inServer } from "../../messages/kit/caller.js";
import { ignoring } from "../../messages/kit/discord-errors.js";
import { findDefinition } from "../../store/definitions.js";
import { addReport, dismissReports, reportedDefinitions, reportsOn } from "../../store/reports.js";
import { settingsOf } from "../../store/settings.js";
import type { Answerer } from "../runtime/job.js";
import { takeDown } from "./write.js";

export const report: Answerer<{ id: number; reason?: string }> = async ({ id, reason }, caller, services) => {
  const { db, courier } = services;
  const { guildId, channelId } = inServer(caller);
  const { user, messageId } = caller;
  const definition = await findDefinition(db, { guildId, id });
  if (!definition) throw refusalFor("gone");
  await addReport(db, { definitionId: id, userId: user.id, reason: reason ?? null, channelId, messageId });
  const { reportsChannelId } = await settingsOf(db, guildId);
  if (reportsChannelId) {
    // If it can't be posted, /dictionary reports still has it.
    await courier
      .post(reportsChannelId, reportPost(definition, await reportsOn(db, id)), `report ${id} ${user.id}`)
      .catch(ignoring("silenced", "blocked"));
  }
  return REPORTED;
};

export const showReports: Answerer<null> = async (_input, caller, { db }) => {
  const { guildId } = asModerator(caller);
  const ids = await reportedDefinitions(db, guildId);
  const definition = ids.length > 0 && (await findDefinition(db, { guildId, id: ids[0] }));
  return definition ? reportPost(definition, await reportsOn(db, definition.id), ids.length - 1) : NO_REPORTS;
};

export const settleReport: Answerer<{ id: number; isRemoved: boolean }> = async (
  { id, isRemoved },
  caller,
  services,
) => {
  const definition = await findDefinition(services.db, { guildId: asModerator(caller).guildId, id });
  if (!definition) return DELETED;
  await (isRemoved ? takeDown(definition, services) : dismissReports(services.db, id));
  return settledPost(definition, isRemoved, caller.user);
};
