import { SPLIT_SOURCES } from "../engine/split/sources.js";
import { splitReply } from "../messages/replies/split.js";
import type { Answerer } from "./runtime/job.js";
import { findOwnSource } from "./sources/find.js";

export const split: Answerer<{ text: string; source?: string }> = async (
  { text, source: name = "english" },
  caller,
  { db, compute },
) => {
  const source = SPLIT_SOURCES.find((bundled) => bundled === name) ?? (await findOwnSource(name, caller, db));
  return splitReply(text, await compute("split", { text, source }));
};
