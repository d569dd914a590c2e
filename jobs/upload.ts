// An attachment's address expires, so it is fetched at once, while the heavy job that reads it waits its turn.
import type { Caller } from "../messages/kit/caller.js";
import { findUpload, saveUpload } from "../store/uploads.js";
import type { Chore, Services } from "./runtime/job.js";

export const fetchUpload: Chore<{ requestId: string; url: string }> = async (
  { requestId, url },
  { db, download },
) => {
  // The reader will try for itself, and tell the user.
  const content = await download(url).catch(() => undefined);
  if (content) await saveUpload(db, requestId, content);
};

export async function uploadAt(
  url: string,
  { address }: Caller,
  { db, download }: Services,
): Promise<Uint8Array> {
  return (await findUpload(db, address.id)) ?? download(url);
}
