import { startBot } from "../../bot/index.js";
import type { Command } from "../../commands/kit/command.js";
import { connect } from "./connect.js";
import type { Service } from "./lifecycle.js";
import { createLog } from "./log.js";
import { required, type Settings } from "./settings.js";

const DATABASE_CONNECTIONS = 4;

export async function botService(settings: Settings, commands: Command[]): Promise<Service> {
  const token = required(settings, "DISCORD_TOKEN");
  const log = createLog("bot", settings);
  const connections = await connect(settings, DATABASE_CONNECTIONS, log);
  const discord = { token, apiUrl: settings.DISCORD_API_URL, guildId: settings.DISCORD_GUILD_ID };
  const bot = await startBot(discord, { ...connections, commands, log });
  return {
    greeting: `${bot.name} is online. Invite it to a server:\n${bot.inviteLink}`,
    stop: () => bot.stop().then(connections.close),
  };
}
