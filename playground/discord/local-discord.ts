import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { GatewayDispatchEvents, GatewayIntentBits } from "discord-api-types/v10";
import { Player } from "./client/player.js";
import { type Command, Commands } from "./commands.js";
import { Directory } from "./directory.js";
import { Files } from "./files.js";
import { Gateway } from "./gateway.js";
import { Messages } from "./messages.js";
import type { Change, Channel, Clock, Message, Named, User } from "./model.js";
import { channelPayload, guildPayload } from "./payloads.js";
import { effective, MEMBER_PERMISSIONS } from "./permissions.js";
import { ClientError, type RefusedRequest } from "./refusal.js";
import { type Fault, type LoggedRequest, RestApi } from "./rest/api.js";
import { applicationRoutes } from "./rest/application-routes.js";
import { channelRoutes } from "./rest/channel-routes.js";
import { interactionRoutes } from "./rest/interaction-routes.js";
import { snowflakes } from "./snowflakes.js";
import type { World } from "./world.js";

const CLOSED = "The local Discord has closed.";

export interface Options {
  /** The clock for ids, nonces and interactions' deadlines. */
  readonly now?: Clock;
  readonly botName?: string;
}

export type GuildChannel = Channel & { readonly guildId: string };

interface Events {
  /** A message was posted, edited or deleted. */
  change: [Change];
  /** The bot came, went or registered its commands. */
  status: [];
}

/** A Discord for one bot, and the means to act in it as its users and admins. */
export class LocalDiscord extends EventEmitter<Events> {
  readonly token = randomUUID();
  /** The REST base, without the version. */
  readonly apiUrl: string;
  readonly applicationId: string;
  readonly bot: User;
  /** The first server's first channel. */
  readonly channel: GuildChannel;
  /** A direct message with the bot. */
  readonly dmChannel: Channel;
  /** Everything refused, apart from failures staged with `failNext`. */
  readonly refusals: RefusedRequest[] = [];
  readonly #server: Server;
  readonly #world: World;
  readonly #api: RestApi;

  /** `server` is already listening on loopback. */
  constructor(server: Server, { now = Date.now, botName = "Bot" }: Options) {
    super();
    // Any number of callers may be waiting in `ready`.
    this.setMaxListeners(0);
    const { address, port } = server.address() as AddressInfo;
    const [origin, gatewayUrl] = ["http", "ws"].map((scheme) => `${scheme}://${address}:${port}`);
    const { token, refusals } = this;
    const onChange = (change: Change): void => void this.emit("change", change);
    const onStatus = (): void => void this.emit("status");

    const nextId = snowflakes(now);
    const directory = new Directory(botName);
    const files = new Files(origin, nextId);
    const world: World = {
      now,
      nextId,
      directory,
      files,
      commands: new Commands(directory.bot.id, nextId, now),
      messages: new Messages({ directory, files, now, nextId, onChange }),
      gateway: new Gateway(server, { url: gatewayUrl, token, directory, refusals }).on("presence", onStatus),
      interactions: new Map(),
    };
    const routes = {
      ...interactionRoutes(world),
      ...channelRoutes(world),
      ...applicationRoutes(world, gatewayUrl, onStatus),
    };
    this.#world = world;
    this.#api = new RestApi({ token, routes, files, refusals });
    this.#server = server.on("request", (request, response) => void this.#api.handle(request, response));

    this.apiUrl = `${origin}/api`;
    this.bot = directory.bot;
    this.applicationId = directory.bot.id;
    this.channel = this.addGuild();
    this.dmChannel = directory.addChannel(undefined);
  }

  /** Global and per-server commands alike. */
  get commands(): readonly Command[] {
    return this.#world.commands.all;
  }

  get registrations(): number {
    return this.#world.commands.registrations;
  }

  get intents(): number | undefined {
    return this.#world.gateway.intents;
  }

  /** The latest thousand REST requests. */
  get requests(): readonly LoggedRequest[] {
    return this.#api.requests;
  }

  get isReady(): boolean {
    return this.#world.gateway.isConnected && this.commands.length > 0;
  }

  /** Resolves once a bot is connected and has commands. */
  async ready(): Promise<void> {
    for (;;) {
      await this.#world.gateway.dropDeadSessions();
      if (this.isReady) return;
      if (!this.#server.listening) throw new ClientError(CLOSED);
      await once(this, "status");
    }
  }

  user(name: string, options: { permissions?: bigint; channel?: Channel } = {}): Player {
    const { permissions = MEMBER_PERMISSIONS, channel = this.channel } = options;
    const world = this.#world;
    return new Player({
      world,
      channel,
      user: world.directory.user(name),
      permissions: effective(permissions),
    });
  }

  /** Oldest first, ephemeral ones included. */
  messages(channel: Channel = this.channel): Message[] {
    return this.#world.messages.in(channel.id);
  }

  /** A server's roles: "everyone" and "players". */
  roles(channel: Channel = this.channel): readonly Named[] {
    return this.#world.directory.guildOf(channel)?.roles ?? [];
  }

  /** With `userInstall`, the bot is not a member, and players bring it along as their own app. */
  addGuild({ userInstall = false } = {}): GuildChannel {
    const { directory } = this.#world;
    const guild = directory.addGuild(!userInstall);
    const channel = directory.addChannel(guild.id);
    this.#announce(channel, GatewayDispatchEvents.GuildCreate, guildPayload(guild, directory));
    return channel;
  }

  /** Takes the bot out of a channel's server. With `outage`, the server is only unavailable. */
  loseGuild(channel: GuildChannel, { outage = false } = {}): void {
    const payload = { id: channel.guildId, ...(outage && { unavailable: true }) };
    this.#announce(channel, GatewayDispatchEvents.GuildDelete, payload);
    const guild = this.#world.directory.guildOf(channel);
    if (guild && !outage) guild.hasBot = false;
  }

  addChannel(guildId = this.channel.guildId): GuildChannel {
    const channel = this.#world.directory.addChannel(guildId);
    this.#announce(channel, GatewayDispatchEvents.ChannelCreate, channelPayload(channel));
    return channel;
  }

  deleteChannel(channel: Channel): void {
    for (const { id } of this.messages(channel)) this.deleteMessage(id);
    this.#world.directory.channels.delete(channel.id);
    this.#announce(channel, GatewayDispatchEvents.ChannelDelete, channelPayload(channel));
  }

  deleteMessage(id: string): void {
    const message = this.#world.messages.get(id);
    if (!message) throw new ClientError(`There is no message ${id}.`);
    this.#world.messages.delete(message);
  }

  setBotPermissions(channel: Channel, permissions: bigint): void {
    this.#world.directory.setBotPermissions(channel, permissions);
  }

  /** Makes the next matching REST requests fail, without effect. */
  failNext(fault: Fault): void {
    this.#api.failNext(fault);
  }

  /** Ends the failures that `failNext` still has in store. */
  recover(): void {
    this.#api.recover();
  }

  /** Cuts every gateway connection, as a network fault would. */
  dropGateway(): void {
    this.#world.gateway.drop();
  }

  async close(): Promise<void> {
    for (const interaction of this.#world.interactions.values()) interaction.abandon(CLOSED);
    this.#world.gateway.close();
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    this.emit("status");
    await closed;
  }

  #announce(channel: Channel, event: GatewayDispatchEvents, payload: object): void {
    const { directory, gateway } = this.#world;
    if (!directory.isUserInstall(channel))
      gateway.dispatch(channel.guildId, event, payload, GatewayIntentBits.Guilds);
  }
}
