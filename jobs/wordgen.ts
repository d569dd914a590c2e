import type { GenerateOptions } from "../engine/wordgen/options.js";
import { wordgenReply } from "../messages/replies/wordgen.js";
import { seedOf, type Answerer } from "./runtime/job.js";
import { findOwnSource } from "./sources/find.js";
import { uploadOf } from "./upload.js";

/** Without a source, the dictionary is the request's upload. */
export type WordgenRequest = GenerateOptions & { source?: string };

export const wordgen: Answerer<WordgenRequest> = async ({ source, ...options }, caller, services) => {
  const dictionary = await (source ? findOwnSource(source, caller, services.db) : uploadOf(caller, services));
  const seed = options.seed ?? seedOf(caller);
  return wordgenReply(await services.compute("wordgen", { dictionary, options: { ...options, seed } }));
};
