import { MODERATOR, NAMES, playerCalled } from "../cast.js";
import type { LocalDiscord, Message, Player } from "../discord/index.js";
import type { Room } from "./protocol.js";

interface Sitter {
  readonly player: Player | undefined;
  showRoom(): void;
}

/** What all the tabs share: who can be played, and who is being played. */
export class Table {
  readonly tabs = new Set<Sitter>();
  /** Private replies that their reader has put away. The bot can still edit them, as in Discord. */
  readonly dismissed = new WeakSet<Message>();
  readonly #names = new Set(NAMES.slice(0, 3));

  constructor(
    readonly discord: LocalDiscord,
    private readonly examples: readonly string[],
  ) {}

  seat(name: string): Player {
    const player = playerCalled(this.discord, name);
    this.#names.add(player.name);
    return player;
  }

  /** A player whom no tab is using. */
  freeName(): string {
    const taken = Array.from(this.tabs, ({ player }) => player?.name);
    return [...this.#names].find((name) => !taken.includes(name)) ?? this.newName();
  }

  newName(): string {
    return NAMES.find((name) => !this.#names.has(name)) ?? `Player ${this.#names.size + 1}`;
  }

  roomFor(player: Player): Room {
    return {
      channelName: player.channel.name,
      bot: this.discord.bot,
      isBotReady: this.discord.isReady,
      me: player.name,
      players: Array.from(this.#names, (name) => ({ name, isModerator: name === MODERATOR })),
      examples: this.examples,
      messageCommands: player.messageCommands,
    };
  }

  readonly showRooms = (): void => {
    for (const tab of this.tabs) tab.showRoom();
  };
}
