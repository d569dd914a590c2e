import { PermissionFlagsBits } from "discord-api-types/v10";
import type { Draft } from "../messages.js";
import type { Channel, Message } from "../model.js";
import { messagePayload } from "../payloads.js";
import { hasAll } from "../permissions.js";
import { Refusal } from "../refusal.js";
import { validate } from "../schemas/common.js";
import { messageBody } from "../schemas/message.js";
import type { World } from "../world.js";
import type { Request, Routes } from "./route.js";

/** Discord promises only "a few minutes". */
const NONCE_LIFETIME_MS = 2 * 60_000;

/** Messages that the bot sends in its own right, and so needs permissions for. */
export function channelRoutes({ directory, messages, now }: World): Routes {
  const byNonce = new Map<string, Message>();

  function channelIn({ parameters }: Request): Channel {
    const channel = directory.channels.get(parameters.channel);
    if (!channel) throw new Refusal("unknownChannel");
    const canView = hasAll(directory.botPermissions(channel), PermissionFlagsBits.ViewChannel);
    if (!canView || directory.isUserInstall(channel)) throw new Refusal("missingAccess");
    return channel;
  }

  function messageIn(request: Request): Message {
    const channel = channelIn(request);
    const message = messages.get(request.parameters.message);
    if (message?.channel.id !== channel.id) throw new Refusal("unknownMessage");
    if (message.visibleTo)
      throw new Refusal("unknownMessage", "only its interaction can reach an ephemeral one");
    return message;
  }

  function need(channel: Channel, permission: keyof typeof PermissionFlagsBits): void {
    const isGranted = hasAll(directory.botPermissions(channel), PermissionFlagsBits[permission]);
    if (!isGranted) throw new Refusal("missingPermissions", permission);
  }

  function draftFor(channel: Channel, { json, uploads }: Request): Draft {
    const body = validate(messageBody, json);
    if (body.embeds?.length) need(channel, "EmbedLinks");
    if (uploads.size > 0) need(channel, "AttachFiles");
    return { route: "channel", body, uploads };
  }

  function post(channel: Channel, draft: Draft): Message {
    const nonce = String(draft.body.nonce ?? "");
    const earlier = draft.body.enforce_nonce ? byNonce.get(nonce) : undefined;
    if (earlier && now() - earlier.createdAt < NONCE_LIFETIME_MS) return earlier;
    const { message_reference: reference } = draft.body;
    if (reference) need(channel, "ReadMessageHistory");
    if (reference?.fail_if_not_exists && messages.get(reference.message_id)?.channel.id !== channel.id) {
      throw new Refusal("invalidBody", "message_reference is an unknown message");
    }
    const message = messages.post({ channel, author: directory.bot }, draft);
    if (nonce) byNonce.set(nonce, message);
    return message;
  }

  return {
    "POST /channels/:channel/messages": (request) => {
      const channel = channelIn(request);
      need(channel, "SendMessages");
      return messagePayload(post(channel, draftFor(channel, request)));
    },
    "GET /channels/:channel/messages/:message": (request) => {
      need(channelIn(request), "ReadMessageHistory");
      return messagePayload(messageIn(request));
    },
    "PATCH /channels/:channel/messages/:message": (request) => {
      const message = messageIn(request);
      if (!message.author.isBot) throw new Refusal("notTheAuthor");
      return messagePayload(messages.edit(message, draftFor(message.channel, request)));
    },
    "DELETE /channels/:channel/messages/:message": (request) => {
      const message = messageIn(request);
      if (!message.author.isBot) need(message.channel, "ManageMessages");
      messages.delete(message);
      return undefined;
    },
  };
}
