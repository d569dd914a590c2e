import type { AffixOptions, BackformOptions } from "../engine/backform/options.js";
import { affixesReply, backformReply } from "../messages/replies/backform.js";
import type { Answerer } from "./runtime/job.js";

export const affixes: Answerer<AffixOptions> = async (options, _caller, { compute }) =>
  affixesReply(await compute("affixes", options), options);

export const backform: Answerer<BackformOptions> = async (options, { server }, { compute }) =>
  backformReply(await compute("backform", options), options, server !== undefined);
