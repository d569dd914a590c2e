import { PermissionFlagsBits as Permission } from "discord.js";

const WANTED =
  Permission.ViewChannel |
  Permission.SendMessages |
  Permission.SendMessagesInThreads |
  Permission.EmbedLinks |
  Permission.AttachFiles;

export function inviteLink(applicationId: string): string {
  const query = { client_id: applicationId, scope: "bot applications.commands", permissions: String(WANTED) };
  return `https://discord.com/oauth2/authorize?${new URLSearchParams(query).toString()}`;
}
