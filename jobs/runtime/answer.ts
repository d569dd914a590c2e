import { InputError } from "../../engine/errors.js";
import { isFault, ignoring } from "../../messages/kit/discord-errors.js";
import { md } from "../../messages/kit/markdown.js";
import type { Message } from "../../messages/kit/message.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { belated } from "../../messages/replies/trouble.js";
import type { Answerer, Asker, Services } from "./job.js";

/** Runs a job that somebody is waiting on, and tells them its answer or why there is none. */
export async function answer(
  answerer: Answerer<never>,
  input: never,
  asker: Asker,
  services: Services,
): Promise<void> {
  try {
    const message = await answerer(input, asker.caller, services);
    if (message) await deliver(message, asker, services);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof InputError)) throw error;
    const reply = error instanceof Refusal ? error.reply : { text: md`${error.message}` };
    await services.courier.answerPrivately(asker.caller.address, asker.placement, reply);
  }
}

/** Once an interaction's 15 minutes are up, a public answer can still go to its channel. */
export async function deliver(
  message: Message,
  { caller, placement }: Asker,
  { courier }: Services,
): Promise<void> {
  const { address, server, user } = caller;
  try {
    await courier.answer(address, message);
  } catch (error) {
    if (!isFault(error, "tokenExpired") || placement !== "public" || !server) throw error;
    await courier.post(server.channelId, belated(message, user), address.id).catch(ignoring("silenced"));
  }
}
