import { createHash } from "node:crypto";
import type { Channel, Guild, Named, User } from "./model.js";
import { effective, MEMBER_PERMISSIONS } from "./permissions.js";

/**
 * The same description always gives the same id, so that a bot's database still
 * knows its servers and players when the local Discord is started again.
 */
function stableId(description: string): string {
  const hash = createHash("sha256").update(description).digest().readBigUInt64BE();
  return String(10n ** 17n + (hash % (9n * 10n ** 17n)));
}

/** Who and what exists: users, servers, roles and channels. */
export class Directory {
  readonly users = new Map<string, User>();
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  readonly bot: User;
  readonly #botPermissions = new Map<string, bigint>();

  constructor(botName: string) {
    this.bot = { id: stableId("bot"), name: botName, isBot: true };
    this.users.set(this.bot.id, this.bot);
  }

  user(name: string): User {
    const user = { id: stableId(`user ${name}`), name, isBot: false };
    this.users.set(user.id, user);
    return user;
  }

  addGuild(hasBot: boolean): Guild {
    const number = this.guilds.size + 1;
    const id = stableId(`guild ${number}`);
    const roles = [
      { id, name: "everyone" },
      { id: stableId(`role in ${id}`), name: "players" },
    ];
    const guild = { id, name: number === 1 ? "Playground" : `Playground ${number}`, hasBot, roles };
    this.guilds.set(id, guild);
    return guild;
  }

  addChannel<GuildId extends string | undefined>(guildId: GuildId): Channel & { guildId: GuildId } {
    // Permissions outlive their channel, so their count never repeats.
    const number = this.#botPermissions.size + 1;
    const name = this.channelsIn(guildId).length === 0 ? "general" : `channel-${number}`;
    const channel = { id: stableId(`channel ${number}`), name, guildId };
    this.channels.set(channel.id, channel);
    this.#botPermissions.set(channel.id, MEMBER_PERMISSIONS);
    return channel;
  }

  channelsIn(guildId: string | undefined): Channel[] {
    return [...this.channels.values()].filter((channel) => channel.guildId === guildId);
  }

  guildOf({ guildId }: Channel): Guild | undefined {
    return guildId === undefined ? undefined : this.guilds.get(guildId);
  }

  /** Whether the app is here only because a user brought it along. */
  isUserInstall(channel: Channel): boolean {
    return this.guildOf(channel)?.hasBot === false;
  }

  botPermissions(channel: Channel): bigint {
    return this.#botPermissions.get(channel.id) ?? 0n;
  }

  setBotPermissions(channel: Channel, permissions: bigint): void {
    this.#botPermissions.set(channel.id, effective(permissions));
  }

  /** The user, channel or role that an id stands for in a channel. */
  find(id: string, channel: Channel): Named | undefined {
    const roles = this.guildOf(channel)?.roles;
    return this.users.get(id) ?? this.channels.get(id) ?? roles?.find((role) => role.id === id);
  }
}
