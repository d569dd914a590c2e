import { packTables } from "../../engine/data/tables.js";
import { PairCounts } from "../../engine/reader/pairs.js";
import { TextCounter } from "../../engine/reader/running-text.js";
import { toSource } from "../../engine/sources/own.js";
import { statisticsOf } from "../../engine/split/corpus.js";
import { compileModel } from "../../engine/split/model.js";
import { bibleText } from "./sources.js";
import { englishStatistics } from "./split-english.js";

export const packEnglishSplitter = (): Uint8Array => packTables(compileModel(englishStatistics()));

export function packBibleSplitter(): Uint8Array {
  const pairs = new PairCounts();
  const counter = new TextCounter(pairs);
  counter.add(bibleText());
  const source = toSource({ kind: "text", tally: counter.finish(), pairs: pairs.list() }, "english");
  return packTables(compileModel(statisticsOf(source)));
}
