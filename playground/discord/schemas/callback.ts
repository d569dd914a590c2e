import { InteractionResponseType, MessageFlags } from "discord-api-types/v10";
import { z } from "zod";
import { choice } from "./command.js";
import { messageBody } from "./message.js";
import { modal } from "./modal.js";

/** A bot's first response to an interaction. */
export const callback = z.discriminatedUnion("type", [
  z.object({ type: z.literal(InteractionResponseType.ChannelMessageWithSource), data: messageBody }),
  z.object({
    type: z.literal(InteractionResponseType.DeferredChannelMessageWithSource),
    data: z
      .object({
        flags: z.literal([0, MessageFlags.Ephemeral], "can only be EPHEMERAL in a deferral").nullish(),
      })
      .nullish(),
  }),
  z.object({ type: z.literal(InteractionResponseType.DeferredMessageUpdate) }),
  z.object({ type: z.literal(InteractionResponseType.UpdateMessage), data: messageBody.default({}) }),
  z.object({
    type: z.literal(InteractionResponseType.ApplicationCommandAutocompleteResult),
    data: z.object({ choices: z.array(choice).max(25) }),
  }),
  z.object({ type: z.literal(InteractionResponseType.Modal), data: modal }),
]);

export type Callback = z.infer<typeof callback>;
