import { scrabbleLexicon } from "../lexicon/index.js";
import { ModelCache } from "./cache.js";
import { trainModel, type Model } from "./model.js";

const cache = new ModelCache(64_000_000);

/** The model of SOWPODS with `n` letters of history, trained on first use. */
export const scrabbleModel = (n: number): Model =>
  cache.get(`scrabble ${n}`, () => trainModel(scrabbleLexicon(), n));
