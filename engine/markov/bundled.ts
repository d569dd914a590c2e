import { scrabbleLexicon } from "../lexicon/index.js";
import { ModelCache } from "./cache.js";
import { bytesOf, trainModel, type Model } from "./model.js";

/** One bound for the models of every source. */
export const modelCache = new ModelCache(64_000_000);

/** The model of SOWPODS with `n` letters of history, trained on first use. */
export const scrabbleModel = (n: number): Model =>
  modelCache.get(`scrabble ${n}`, () => trainModel(scrabbleLexicon(), n), bytesOf);
