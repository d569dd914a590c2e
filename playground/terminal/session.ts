import { once } from "node:events";
import { PermissionFlagsBits } from "discord-api-types/v10";
import { ClientError, type InteractionHandle, type LocalDiscord, type Player } from "../discord/index.js";
import { askFields, buttonsFor, type Control, findControl, optionsFor } from "./controls.js";
import { openFile } from "./open-file.js";
import { Screen, type Streams } from "./screen.js";
import { Transcript } from "./transcript.js";
import { within } from "./within.js";

const PATIENCE_MS = {
  /** Long enough for a first start on a slow machine. */
  forBot: 120_000,
  forAnswer: 60_000,
  /** A person gets the prompt back soon, and a silent deferral may never be answered at all. */
  briefly: 2000,
  /** Follow-ups and edits that trail the last answer. */
  forStragglers: 300,
};
const MOST_STRAGGLERS = 10;

const HELP = "Type a /command, press BUTTON, or pick OPTION (by its number or its words).";

/** One player at a terminal. Lines are taken one at a time, so answers come in the order asked. */
export class Session {
  readonly #discord: LocalDiscord;
  readonly #player: Player;
  readonly #screen: Screen;
  readonly #transcript: Transcript;

  constructor(discord: LocalDiscord, streams: Streams) {
    this.#discord = discord;
    this.#player = discord.user("Admin", { permissions: PermissionFlagsBits.Administrator });
    this.#screen = new Screen(streams, (line) => this.#complete(line));
    this.#transcript = new Transcript(this.#screen, this.#player);
  }

  async run(suggestions: readonly string[]): Promise<void> {
    const screen = this.#screen;
    this.#discord.on("change", this.#transcript.record);
    try {
      if (screen.isInteractive) {
        const examples = suggestions.map((line) => `\n  ${screen.paint("cyan", line)}`).join("");
        screen.print(`${HELP}\nTab completes, and Ctrl-C quits.${examples && " Try:"}${examples}\n`);
      }
      await this.#takeLines();
      await this.#waitForQuiet();
    } finally {
      this.#discord.off("change", this.#transcript.record);
      this.#transcript.flush();
      screen.close();
    }
  }

  async #takeLines(): Promise<void> {
    const screen = this.#screen;
    for (let line = await screen.ask(); line !== undefined; line = await screen.ask()) {
      if (!line.trim()) continue;
      try {
        if (screen.isInteractive && !this.#discord.isReady)
          screen.print(screen.paint("dim", "Waiting for the bot…"));
        if (await this.#wait(PATIENCE_MS.forBot, this.#discord.ready())) {
          await this.#follow(this.#act(line.trim()));
        } else {
          this.#complain("The bot has not connected.");
          if (!screen.isInteractive) return;
        }
      } catch (error) {
        if (!(error instanceof ClientError)) throw error;
        this.#complain(error.message);
      }
      this.#transcript.flush();
    }
  }

  #act(line: string): InteractionHandle {
    if (line.startsWith("/")) return this.#player.type(line, openFile);
    const [, verb, wanted] = /^(\S+)\s*(.*)$/s.exec(line) ?? [];
    const controls = this.#controls(verb);
    if (!controls) throw new ClientError(HELP);
    const numbered =
      verb === "pick" && /^[1-9]\d*$/.test(wanted) ? controls.at(Number(wanted) - 1) : undefined;
    return (numbered ?? findControl(controls, wanted, verb === "pick" ? "option" : "button")).use();
  }

  #controls(verb: string): Control[] | undefined {
    const visible = this.#discord.messages().filter((message) => this.#player.canSee(message));
    if (verb === "press") return buttonsFor(this.#player, visible);
    return verb === "pick" ? optionsFor(this.#player, visible) : undefined;
  }

  async #follow(interaction: InteractionHandle): Promise<void> {
    const screen = this.#screen;
    if (!(await this.#wait(PATIENCE_MS.forAnswer, interaction.acknowledged))) return;
    const { modal, message, answered } = interaction;
    if (modal) {
      screen.print(screen.paint("bold", modal.title));
      const texts = await askFields(screen, modal.components);
      if (texts) await this.#follow(this.#player.submit(interaction, texts));
      else this.#complain("Nothing was sent.");
    } else if (screen.isInteractive || !message?.thinking) {
      await this.#wait(PATIENCE_MS.briefly, answered);
      if (message?.thinking) screen.print(screen.paint("dim", `${message.author.name} is thinking…`));
    } else if (!(await this.#wait(PATIENCE_MS.forAnswer, answered))) {
      this.#complain("No answer came within a minute.");
    }
  }

  async #waitForQuiet(): Promise<void> {
    for (let count = 0; count < MOST_STRAGGLERS; count++) {
      if (!(await this.#wait(PATIENCE_MS.forStragglers, once(this.#discord, "change")))) return;
    }
  }

  /** Readline wants the candidates for the last part of the line, and that part. */
  async #complete(line: string): Promise<[string[], string]> {
    const [verb] = line.split(" ");
    const labels = this.#controls(verb)?.map(({ label }) => `${verb} ${label}`);
    const lines = labels ?? (await this.#player.suggest(line)).items.map((item) => item.line);
    const start = line.search(/\S*$/);
    return [
      [...new Set(lines)].filter((whole) => whole.startsWith(line)).map((whole) => whole.slice(start)),
      line.slice(start),
    ];
  }

  #wait(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
    return within(milliseconds, work, this.#screen.quit);
  }

  #complain(sentence: string): void {
    if (!this.#screen.quit.aborted) this.#screen.print(`${this.#screen.paint("red", sentence)}\n`);
  }
}
