// The one way out: everything that the bot or a worker says to Discord is sent from here.
import { DiscordAPIError, REST, RequestMethod, type RequestData, type RouteLike } from "@discordjs/rest";
import { InteractionResponseType, MessageFlags, Routes } from "discord-api-types/v10";
import { DiscordOutage, ignoring } from "./discord-errors.js";
import type { Message } from "./message.js";
import { toPayload } from "./payload.js";

/** Where an answer appears: for all to see, for the caller alone, or in place of the clicked message. */
export type Placement = "public" | "private" | "update";

/** What it takes to answer an interaction, for the 15 minutes that Discord allows. */
export interface ReturnAddress {
  id: string;
  applicationId: string;
  token: string;
}

const PRIVATE = { flags: MessageFlags.Ephemeral };

export class Courier {
  readonly #interactions: REST;

  constructor(apiUrl: string) {
    // Discord exempts interactions from the global rate limit. Each token leaves a handler behind to sweep.
    this.#interactions = new REST({
      api: apiUrl,
      globalRequestsPerSecond: Infinity,
      handlerSweepInterval: 10_000,
    });
  }

  /** Answers at once, for the caller's eyes only. */
  async replyPrivately(to: ReturnAddress, message: Message): Promise<void> {
    const { body, files } = toPayload(message);
    await this.#acknowledge(
      to,
      InteractionResponseType.ChannelMessageWithSource,
      { ...body, ...PRIVATE },
      files,
    );
  }

  /** Acknowledges now, leaving the answer to `answer`. */
  async defer(to: ReturnAddress, placement: Placement): Promise<void> {
    if (placement === "update") return this.#acknowledge(to, InteractionResponseType.DeferredMessageUpdate);
    const data = placement === "private" ? PRIVATE : undefined;
    return this.#acknowledge(to, InteractionResponseType.DeferredChannelMessageWithSource, data);
  }

  async answer(to: ReturnAddress, message: Message): Promise<void> {
    await this.#sendByToken(RequestMethod.Patch, originalOf(to), toPayload(message));
  }

  /** Answers for the caller's eyes only, however the interaction was deferred. */
  async answerPrivately(to: ReturnAddress, deferredAs: Placement, message: Message): Promise<void> {
    if (deferredAs === "private") return this.answer(to, message);
    // A public "thinking…" can't be made private, so it has to go.
    if (deferredAs === "public") {
      await this.#sendByToken(RequestMethod.Delete, originalOf(to)).catch(ignoring("messageGone"));
    }
    const { body, files } = toPayload(message);
    const followUp = Routes.webhook(to.applicationId, to.token);
    await this.#sendByToken(RequestMethod.Post, followUp, { body: { ...body, ...PRIVATE }, files });
  }

  async #acknowledge(
    to: ReturnAddress,
    type: InteractionResponseType,
    data?: object,
    files?: RequestData["files"],
  ): Promise<void> {
    const callback = Routes.interactionCallback(to.id, to.token);
    await this.#sendByToken(RequestMethod.Post, callback, { body: { type, data }, files });
  }

  #sendByToken(method: RequestMethod, route: RouteLike, data?: RequestData): Promise<unknown> {
    return send(this.#interactions, method, route, { ...data, auth: false });
  }
}

const originalOf = (to: ReturnAddress): RouteLike => Routes.webhookMessage(to.applicationId, to.token);

async function send(
  rest: REST,
  method: RequestMethod,
  fullRoute: RouteLike,
  data?: RequestData,
): Promise<unknown> {
  try {
    return await rest.request({ method, fullRoute, ...data });
  } catch (error) {
    if (error instanceof DiscordAPIError || !(error instanceof Error)) throw error;
    throw new DiscordOutage(`Discord could not be reached: ${error.message}`);
  }
}
