/** The people whom the terminal and the page can play. */
import { PermissionFlagsBits } from "discord-api-types/v10";
import type { LocalDiscord, Player } from "./discord/index.js";
import { MEMBER_PERMISSIONS } from "./discord/permissions.js";

/** Whom the terminal plays at first. */
export const ADMIN = "Admin";
export const NAMES = ["Ada", "Basil", "Cleo", "Dev", "Esme", "Femi", "Greta", "Hugo"];
export const [MODERATOR] = NAMES;

const PERMISSIONS = new Map([
  [ADMIN, PermissionFlagsBits.Administrator],
  [MODERATOR, MEMBER_PERMISSIONS | PermissionFlagsBits.ManageGuild | PermissionFlagsBits.ManageMessages],
]);

/** Anyone outside the cast is an ordinary member. */
export function playerCalled(discord: LocalDiscord, typed: string): Player {
  const name = [ADMIN, ...NAMES].find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
  return discord.user(name, { permissions: PERMISSIONS.get(name) });
}
