import type { ReturnAddress } from "../../messages/kit/caller.js";
import type { Courier } from "../../messages/kit/courier.js";
import { progressReply } from "../../messages/replies/progress.js";
import { repeat } from "./repeat.js";

const SHOW_EVERY_MS = 2000;

/** Work that outlasts the first pause gets a progress bar. The last of its edits lands before this returns. */
export async function showingProgress<Result>(
  courier: Courier,
  to: ReturnAddress,
  work: (onProgress: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  let share = 0;
  let shown = 0;
  const stop = repeat(SHOW_EVERY_MS, async () => {
    if (share === shown) return;
    shown = share;
    // The answer matters, and its progress doesn't.
    await courier.answer(to, progressReply(shown)).catch(() => undefined);
  });
  return work((latest) => (share = latest)).finally(stop);
}
