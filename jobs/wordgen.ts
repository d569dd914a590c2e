import type { GenerateOptions } from "../engine/wordgen/options.js";
import { wordgenReply } from "../messages/replies/wordgen.js";
import { seedOf, type Answerer } from "./runtime/job.js";
import { findOwnSource } from "./sources/find.js";
import { uploadAt } from "./upload.js";

type Examples = { source: string } | { fileUrl: string };

export const wordgen: Answerer<Examples & { options: GenerateOptions }> = async (
  request,
  caller,
  services,
) => {
  const dictionary = await ("source" in request
    ? findOwnSource(request.source, caller, services.db)
    : uploadAt(request.fileUrl, caller, services));
  const options = { ...request.options, seed: request.options.seed ?? seedOf(caller) };
  return wordgenReply(await services.compute("wordgen", { dictionary, options }));
};
