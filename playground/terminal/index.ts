import type { LocalDiscord } from "../discord/index.js";
import type { Streams } from "./screen.js";
import { Session } from "./session.js";

export interface TerminalOptions extends Streams {
  /** Commands for the greeting to offer. */
  readonly suggestions?: readonly string[];
  /** How the bot begins a reply that it will replace with its answer. */
  readonly progressPrefix?: string;
}

/** Plays from a terminal, at first as the server's admin, until a person quits or piped input has had its answers. */
export function runTerminal(discord: LocalDiscord, options: TerminalOptions): Promise<void> {
  return new Session(discord, options, options.progressPrefix).run(options.suggestions ?? []);
}
