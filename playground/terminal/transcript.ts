import type { Change, Message, Player } from "../discord/index.js";
import { writeMessage } from "../text/message.js";
import type { Screen } from "./screen.js";

/** Edits within this time of the first are printed as one. */
const GATHER_EDITS_MS = 750;
/** A person wants a glimpse of a long file; a pipe wants all of it. */
const INTERACTIVE_FILE_LINES = 30;

/** Prints what a player sees happen in their channel. */
export class Transcript {
  readonly #printed = new WeakMap<Message, string>();
  readonly #edited = new Set<Message>();
  readonly #played = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly screen: Screen,
    private player: Player,
  ) {
    this.#played.add(player.id);
  }

  /** Private answers to the players before still show, since they may have been on their way. */
  readAs(player: Player): void {
    this.player = player;
    this.#played.add(player.id);
  }

  readonly record = ({ kind, message }: Change): void => {
    const { channel, visibleTo } = message;
    const isVisible = channel.id === this.player.channel.id && (!visibleTo || this.#played.has(visibleTo.id));
    if (!isVisible || message.thinking || kind === "delete") return;
    if (this.#printed.has(message)) {
      this.#edited.add(message);
      this.#timer ??= setTimeout(() => this.flush(), GATHER_EDITS_MS);
    } else {
      this.flush();
      this.#print(message);
    }
  };

  /** Prints the edits that are being gathered. */
  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const message of this.#edited) if (!message.deleted) this.#print(message);
    this.#edited.clear();
  }

  #print(message: Message): void {
    const { paint, isInteractive } = this.screen;
    const text = writeMessage(message, paint, isInteractive ? INTERACTIVE_FILE_LINES : Infinity);
    const before = this.#printed.get(message);
    if (text === before) return;
    this.#printed.set(message, text);

    const { author, answers, visibleTo } = message;
    const notes = [
      before === undefined &&
        answers?.command &&
        answers.user.id !== this.player.id &&
        `to ${answers.user.name}`,
      visibleTo && `only ${visibleTo.id === this.player.id ? "you" : visibleTo.name} can see this`,
      before !== undefined && "edited",
    ].filter(Boolean);
    const heading =
      paint("bold", author.name) + (notes.length > 0 ? paint("dim", ` (${notes.join(", ")})`) : "");
    this.screen.print(`${heading}\n${before === undefined ? text : whatChanged(before, text)}\n`);
  }
}

/** Just the new lines after a small edit, and everything after a large one. */
function whatChanged(before: string, after: string): string {
  const old = new Set(before.split("\n"));
  const lines = after.split("\n");
  const fresh = lines.filter((line) => !old.has(line));
  return fresh.length > 0 && fresh.length < lines.length / 2 ? fresh.join("\n") : after;
}
