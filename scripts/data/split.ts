import { packTables, packText } from "../../engine/data/tables.js";
import { readPackageFile, spokenCounts } from "./sources.js";

function packCounts(counts: Map<string, number>): Uint8Array {
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  const costs = Float32Array.from(counts.values(), (count) => Math.log(total / count));
  return packTables({ words: packText([...counts.keys()].join(" ")), costs });
}

export const packEnglishSplitter = (): Uint8Array => packCounts(spokenCounts());

export function packBibleSplitter(): Uint8Array {
  const counts = new Map<string, number>();
  for (const [word] of readPackageFile("kjv/json/verses-1769.json")
    .toLowerCase()
    .matchAll(/[a-z]+/g)) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return packCounts(counts);
}
