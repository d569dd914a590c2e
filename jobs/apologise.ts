import { FAILED } from "../messages/replies/trouble.js";
import type { Asker, Services } from "./runtime/job.js";

/** Tells whoever is waiting on a job that it has failed for good. */
export async function apologise(
  { caller: { address }, placement }: Asker,
  { courier }: Services,
): Promise<void> {
  if (placement === "update") await courier.answerPrivately(address, placement, FAILED);
  else await courier.answer(address, FAILED);
}
