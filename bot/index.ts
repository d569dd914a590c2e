import {
  Client,
  DiscordAPIError,
  Events,
  GatewayIntentBits,
  Options,
  RESTJSONErrorCodes,
  Routes,
  type APIApplication,
} from "discord.js";
import { inviteLink } from "./permissions.js";
import { registerCommands } from "./register.js";
import { createResponder, type BotServices } from "./respond.js";
import { isConnected, keepRollCall } from "./roll-call.js";

export interface DiscordSettings {
  token: string;
  apiUrl: string;
  guildId?: string;
  /** Without `ids`, this process runs them all. */
  shards?: { count: number; ids?: number[] };
}

export interface Bot {
  name: string;
  inviteLink: string;
  isConnected: () => boolean;
  stop: () => Promise<void>;
}

export async function startBot(settings: DiscordSettings, services: BotServices): Promise<Bot> {
  const { shards } = settings;
  const client = new Client({
    ...(shards
      ? { shardCount: shards.count, shards: shards.ids ?? [...Array(shards.count).keys()] }
      : { shards: "auto" }),
    intents: [GatewayIntentBits.Guilds],
    rest: { api: settings.apiUrl },
    // An interaction brings all that we need to know of its user and its message.
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
  });
  const respond = createResponder(services);
  const inHand = new Set<Promise<void>>();
  client.on(Events.InteractionCreate, (interaction) => {
    const response = respond(interaction).finally(() => inHand.delete(response));
    inHand.add(response);
  });
  client.on(Events.Error, (error) => services.log.error({ error }, "The Discord client failed"));

  const stopRollCall = keepRollCall(client, services);

  let applicationId = "";
  try {
    client.rest.setToken(settings.token);
    const application = (await client.rest.get(Routes.currentApplication())) as APIApplication;
    applicationId = application.id;
    await client.login(settings.token);
    // One process of many is enough.
    if (shards?.ids?.includes(0) ?? true) {
      await registerCommands(client.rest, application, services.commands, settings.guildId);
    }
    return {
      name: application.name,
      inviteLink: inviteLink(application.id),
      isConnected: () => isConnected(client),
      async stop() {
        await client.destroy();
        await stopRollCall();
        await Promise.all(inHand);
      },
    };
  } catch (cause) {
    await client.destroy();
    await stopRollCall();
    throw new Error(explain(cause, settings, applicationId), { cause });
  }
}

function explain(error: unknown, { apiUrl, guildId }: DiscordSettings, applicationId: string): string {
  const reason = error instanceof Error ? error.message : String(error);
  if (!(error instanceof DiscordAPIError))
    return `Could not reach Discord at ${new URL(apiUrl).host} (${reason}).`;
  if (error.status === 401) {
    return "Discord refused DISCORD_TOKEN: copy a new one from the Bot page of the Developer Portal.";
  }
  if (guildId && error.code === RESTJSONErrorCodes.MissingAccess) {
    return `The bot is not in the server that DISCORD_GUILD_ID names, so invite it first: ${inviteLink(applicationId)}`;
  }
  return `Discord at ${new URL(apiUrl).host} refused to start the bot (${reason.replace(/\s+/g, " ")}).`;
}
