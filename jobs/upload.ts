// An attachment's address expires, so a quick job fetches the file, and only then does the heavy one queue.
import type { Caller } from "../messages/kit/caller.js";
import { Refusal } from "../messages/kit/refusal.js";
import { TOO_BUSY, UNAVAILABLE } from "../messages/replies/trouble.js";
import { findUpload, saveUpload } from "../store/uploads.js";
import type { Answerer, Services } from "./runtime/job.js";
import { LANES } from "./runtime/lanes.js";
import type { NewSource } from "./sources/manage.js";
import type { WordgenRequest } from "./wordgen.js";

type Reader = { name: "addSource"; input: NewSource } | { name: "wordgen"; input: WordgenRequest };

/** That of a server which has asked for a few things lately. */
const PRIORITY = 2;

/** The answer is public, and is the reader's to give. */
export const fetchUpload: Answerer<{ url: string; reader: Reader }> = async (
  { url, reader },
  caller,
  services,
) => {
  const { db, queue } = services;
  if ((await queue.backlog("heavy")) >= LANES.heavy.capacity / 2) throw new Refusal(TOO_BUSY);
  await saveUpload(db, caller.address.id, await services.download(url));
  const asker = { caller, placement: "public" } as const;
  const release = await queue.hold({ job: reader, asker, lane: "heavy", priority: PRIORITY });
  // On a second run it is no longer held. Otherwise it starts by itself in a moment.
  await release().catch(() => undefined);
  return undefined;
};

export async function uploadOf({ address }: Caller, { db }: Services): Promise<Uint8Array> {
  const content = await findUpload(db, address.id);
  if (!content) throw new Refusal(UNAVAILABLE);
  return content;
}
