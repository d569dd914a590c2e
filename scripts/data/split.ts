import { packTables } from "../../engine/data/tables.js";
import { CorpusCounter } from "../../engine/split/corpus.js";
import { compileModel } from "../../engine/split/model.js";
import { readPackageFile } from "./sources.js";
import { englishStatistics } from "./split-english.js";

export const packEnglishSplitter = (): Uint8Array => packTables(compileModel(englishStatistics()));

export function packBibleSplitter(): Uint8Array {
  const verses = JSON.parse(readPackageFile("kjv/json/verses-1769.json")) as Record<string, string>;
  const counter = new CorpusCounter();
  for (const verse of Object.values(verses)) counter.add(`${verse}\n`);
  return packTables(compileModel(counter.finish()));
}
