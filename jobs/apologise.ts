import { FAILED } from "../messages/replies/trouble.js";
import { deliver } from "./runtime/answer.js";
import type { Asker, Chore } from "./runtime/job.js";

/** Tells whoever is waiting on a job that it has failed for good. */
export const apologise: Chore<Asker> = (asker, services) =>
  asker.placement === "update"
    ? services.courier.answerPrivately(asker.caller.address, "update", FAILED)
    : deliver(FAILED, asker, services);
