import { explainWord } from "../engine/explain/index.js";
import { iswordReply } from "../messages/replies/isword.js";
import { bestDefinitionsOf } from "../store/dictionary.js";
import type { Answerer } from "./runtime/job.js";

export const isword: Answerer<{ words: string[] }> = async ({ words }, { server }, { db }) => {
  const reports = words.map((word) => explainWord(word));
  const spellings = reports.map(({ word }) => word);
  return iswordReply(reports, server && (await bestDefinitionsOf(db, server.guildId, spellings)));
};
