// From the name that a user gave to what a task needs in order to open the source.
import type { SourceName } from "../../engine/sources/names.js";
import type { Caller } from "../../messages/kit/caller.js";
import { inServer } from "../../messages/kit/caller.js";
import { BUNDLED_SOURCES, noSuchSource, WISHLIST } from "../../messages/replies/sources.js";
import type { Database } from "../../store/database.js";
import { findSource } from "../../store/sources.js";
import { attemptsIn } from "../../store/wishes.js";
import type { AnySource, StoredSource } from "./open.js";

export async function findOwnSource(name: string, { server }: Caller, db: Database): Promise<StoredSource> {
  const stored = server && (await findSource(db, { guildId: server.guildId, name }));
  if (!stored) throw noSuchSource(name);
  return stored;
}

export async function findAnySource(name: string, caller: Caller, db: Database): Promise<AnySource> {
  if (BUNDLED_SOURCES.includes(name)) return name as SourceName;
  return name === WISHLIST ? attemptsIn(db, inServer(caller).guildId) : findOwnSource(name, caller, db);
}
