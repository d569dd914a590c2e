/** Our model, in the JSON that Discord sends to bots. */
import { ChannelType, InteractionType, MessageFlags, MessageType } from "discord-api-types/v10";
import type { Directory } from "./directory.js";
import type { Channel, Guild, Message, Named, StoredFile, User } from "./model.js";
import { MEMBER_PERMISSIONS } from "./permissions.js";

const JOINED_AT = "2020-01-01T00:00:00.000Z";

export function userPayload({ id, name, isBot }: User): object {
  return {
    id,
    username: name,
    global_name: isBot ? null : name,
    discriminator: "0",
    avatar: null,
    bot: isBot,
  };
}

export function memberPayload(permissions: bigint): object {
  const voice = { deaf: false, mute: false };
  return {
    ...voice,
    roles: [],
    nick: null,
    flags: 0,
    joined_at: JOINED_AT,
    permissions: String(permissions),
  };
}

export function rolePayload({ id, name }: Named): object {
  const colors = { primary_color: 0, secondary_color: null, tertiary_color: null };
  const permissions = String(MEMBER_PERMISSIONS);
  return {
    id,
    name,
    permissions,
    colors,
    color: 0,
    position: 0,
    flags: 0,
    mentionable: true,
    managed: false,
  };
}

export function channelPayload({ id, name, guildId }: Channel): object {
  if (guildId === undefined) return { id, type: ChannelType.DM, recipients: [] };
  return { id, name, type: ChannelType.GuildText, guild_id: guildId, position: 0, permission_overwrites: [] };
}

export function guildPayload({ id, name, roles }: Guild, directory: Directory): object {
  return {
    id,
    name,
    unavailable: false,
    joined_at: JOINED_AT,
    preferred_locale: "en-US",
    member_count: directory.users.size,
    members: [{ ...memberPayload(MEMBER_PERMISSIONS), user: userPayload(directory.bot) }],
    roles: roles.map(rolePayload),
    channels: directory.channelsIn(id).map(channelPayload),
    features: [],
    emojis: [],
    stickers: [],
    threads: [],
  };
}

export function attachmentPayload({ id, name, url, data, contentType, description }: StoredFile): object {
  return {
    id,
    filename: name,
    url,
    proxy_url: url,
    size: data.length,
    content_type: contentType,
    description,
  };
}

export function messagePayload(message: Message): object {
  const { id, channel, content, embeds, components, answers } = message;
  return {
    id,
    content,
    embeds,
    components,
    type: answers?.command ? MessageType.ChatInputCommand : MessageType.Default,
    channel_id: channel.id,
    author: userPayload(message.author),
    timestamp: new Date(message.createdAt).toISOString(),
    edited_timestamp: null,
    attachments: message.files.map(attachmentPayload),
    flags: (message.visibleTo ? MessageFlags.Ephemeral : 0) | (message.thinking ? MessageFlags.Loading : 0),
    mention_everyone: message.pinged.includes("everyone"),
    mentions: [],
    mention_roles: [],
    pinned: false,
    tts: false,
    interaction_metadata: answers && {
      id: answers.id,
      type: answers.command ? InteractionType.ApplicationCommand : InteractionType.MessageComponent,
      user: userPayload(answers.user),
      authorizing_integration_owners: {},
    },
  };
}
