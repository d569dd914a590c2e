import type { Interaction } from "../interaction.js";
import type { Draft } from "../messages.js";
import type { Message } from "../model.js";
import { messagePayload } from "../payloads.js";
import { Refusal } from "../refusal.js";
import { callback } from "../schemas/callback.js";
import { validate } from "../schemas/common.js";
import { messageBody } from "../schemas/message.js";
import type { World } from "../world.js";
import type { Request, Routes } from "./route.js";

/** Responses to interactions. The token in the path is all the authority that they need. */
export function interactionRoutes({ interactions, directory, messages }: World): Routes {
  function webhook({ parameters: { application, token } }: Request): Interaction {
    const interaction = interactions.get(token);
    if (!interaction || application !== directory.bot.id) throw new Refusal("unknownWebhook");
    interaction.checkToken();
    return interaction;
  }

  const target = (request: Request): Message => webhook(request).find(request.parameters.message);

  return {
    "POST /interactions/:id/:token/callback": ({ parameters, query, json, uploads }) => {
      const interaction = interactions.get(parameters.token);
      if (interaction?.id !== parameters.id) throw new Refusal("unknownInteraction");
      const response = validate(callback, json);
      interaction.respond(response, uploads);
      return query.get("with_response") === "true" ? callbackPayload(interaction, response.type) : undefined;
    },
    "POST /webhooks/:application/:token": (request) =>
      messagePayload(webhook(request).followUp(draftOf(request))),
    "GET /webhooks/:application/:token/messages/:message": (request) => messagePayload(target(request)),
    "PATCH /webhooks/:application/:token/messages/:message": (request) =>
      messagePayload(webhook(request).edit(target(request), draftOf(request))),
    "DELETE /webhooks/:application/:token/messages/:message": (request) => {
      messages.delete(target(request));
      return undefined;
    },
  };
}

function draftOf({ json, uploads }: Request): Draft {
  return { route: "interaction", body: validate(messageBody, json), uploads };
}

function callbackPayload({ id, action, message }: Interaction, type: number): object {
  return {
    interaction: {
      id,
      type: action.type,
      response_message_id: message?.id,
      response_message_loading: message?.thinking,
      response_message_ephemeral: message && message.visibleTo !== undefined,
    },
    resource: { type, message: message && messagePayload(message) },
  };
}
