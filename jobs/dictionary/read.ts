import { definitionPost } from "../../messages/dictionary/definition.js";
import { exportReply } from "../../messages/dictionary/export.js";
import { EMPTY_DICTIONARY, topPage, wordPage } from "../../messages/dictionary/pages.js";
import { inServer } from "../../messages/kit/caller.js";
import { findDefinition } from "../../store/definitions.js";
import { allDefinitions, definitionsOf, randomDefinition, topWords } from "../../store/dictionary.js";
import type { Answerer } from "../runtime/job.js";

const PER_PAGE = { definitions: 5, words: 10 };

/** A page of one word's definitions, or of the top words. */
export const showPage: Answerer<{ page: number; word?: string }> = async ({ page, word }, caller, { db }) => {
  const { guildId } = inServer(caller);
  return word === undefined
    ? topPage(await topWords(db, guildId, page, PER_PAGE.words))
    : wordPage(word, await definitionsOf(db, guildId, word, page, PER_PAGE.definitions));
};

export const showDefinition: Answerer<{ id: number }> = async ({ id }, caller, { db }) =>
  definitionPost(await findDefinition(db, { guildId: inServer(caller).guildId, id }));

export const showRandom: Answerer<null> = async (_input, caller, { db }) => {
  const definition = await randomDefinition(db, inServer(caller).guildId);
  return definition ? definitionPost(definition) : EMPTY_DICTIONARY;
};

export const exportDictionary: Answerer<null> = async (_input, caller, { db }) =>
  exportReply(await allDefinitions(db, inServer(caller).guildId));
