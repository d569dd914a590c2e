import { loadTables, once } from "../data/load.js";
import { unpackText } from "../data/tables.js";
import type { SourceKind } from "../reader/words.js";
import { checkSourceName, type Language, type SourceName } from "./names.js";
import { openOwn, Source, type OwnSource } from "./source.js";
import { WordTable, type WordTables } from "./word-table.js";

export interface SourceTables extends WordTables {
  /** Empty for a plain list. */
  counts: Uint32Array;
  /** The language's offensive words, a line each. Empty for English, which has a filter of its own. */
  offensive: Uint8Array;
}

function bundle(name: SourceName, kind: SourceKind, language: Language): () => Bundle {
  return once(() => {
    const tables = loadTables<SourceTables>(`source-${name}`);
    return {
      source: new Source(kind, language, new WordTable(tables), kind === "list" ? undefined : tables.counts),
      offensive: new Set(unpackText(tables.offensive).split("\n")),
    };
  });
}

interface Bundle {
  source: Source;
  offensive: ReadonlySet<string>;
}

export const BUNDLES: Record<SourceName, () => Bundle> = {
  scrabble: bundle("scrabble", "list", "english"),
  spoken: bundle("spoken", "counts", "english"),
  wikipedia: bundle("wikipedia", "counts", "english"),
  bible: bundle("bible", "counts", "english"),
  italian: bundle("italian", "list", "italian"),
  french: bundle("french", "list", "french"),
  spanish: bundle("spanish", "list", "spanish"),
};

export function openSource(source: SourceName | OwnSource): Source {
  if (typeof source !== "string") return openOwn(source);
  checkSourceName(source);
  return BUNDLES[source]().source;
}
