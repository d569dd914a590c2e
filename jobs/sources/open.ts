// A source as it crosses to the engine thread, and how it is opened there.
import type { SourceName } from "../../engine/sources/names.js";
import { unpackSource } from "../../engine/sources/pack.js";
import type { OwnSource } from "../../engine/sources/source.js";
import { wishlistSource } from "../../engine/wishlist/index.js";

export interface StoredSource {
  version: string;
  packed: Uint8Array;
}

/** A map is a server's wishlist. */
export type AnySource = SourceName | StoredSource | Map<string, number>;

const MOST_KEPT = 4;

/** Models are cached against these objects. The least recently used comes first. */
const opened = new Map<string, OwnSource>();

export function openStored({ version, packed }: StoredSource): OwnSource {
  const source = opened.get(version) ?? unpackSource(packed);
  opened.delete(version);
  if (opened.size === MOST_KEPT) opened.delete([...opened.keys()][0]);
  opened.set(version, source);
  return source;
}

export function openAny(source: AnySource): SourceName | OwnSource {
  if (typeof source === "string") return source;
  return source instanceof Map ? wishlistSource(source) : openStored(source);
}
