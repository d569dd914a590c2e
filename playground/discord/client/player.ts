import { ApplicationCommandType, ComponentType, InteractionType } from "discord-api-types/v10";
import type { InteractionHandle } from "../interaction.js";
import type { Channel, Message } from "../model.js";
import { messagePayload } from "../payloads.js";
import { ClientError } from "../refusal.js";
import type { ModalField } from "../schemas/modal.js";
import { checkLine } from "./check-line.js";
import { commandData, commandIdentity } from "./command-data.js";
import { commandsOffered, interact, type Seat } from "./seat.js";
import { suggest } from "./suggest.js";
import type { Suggestions } from "./suggestions.js";
import { checkLength, type OpenFile, type Value } from "./values.js";

/** A person using Discord's app. What the app itself would not send throws a `ClientError` at once. */
export class Player {
  readonly id: string;
  readonly name: string;
  readonly channel: Channel;
  readonly #seat: Seat;

  constructor(seat: Seat) {
    this.id = seat.user.id;
    this.name = seat.user.name;
    this.channel = seat.channel;
    this.#seat = seat;
  }

  /** The names in a message's Apps menu. */
  get messageCommands(): string[] {
    return commandsOffered(this.#seat, ApplicationCommandType.Message).map(({ name }) => name);
  }

  canSee({ visibleTo }: Message): boolean {
    return visibleTo === undefined || visibleTo.id === this.id;
  }

  /** Sends a line such as "/roll sides:6", checked against the registered commands. */
  type(line: string, openFile?: OpenFile): InteractionHandle {
    const { path, values } = checkLine(line, this.#seat, openFile);
    return this.command(path, values);
  }

  suggest(line: string): Promise<Suggestions> {
    return suggest(line, this.#seat);
  }

  /** Sends a command unchecked, as a stale app might. */
  command(path: string, values: Record<string, Value> = {}): InteractionHandle {
    const data = commandData(this.#seat, path, values);
    return interact(this.#seat, { type: InteractionType.ApplicationCommand, command: path }, data);
  }

  autocomplete(path: string, values: Record<string, Value>, focused: string): InteractionHandle {
    const data = commandData(this.#seat, path, { [focused]: "", ...values }, focused);
    return interact(
      this.#seat,
      { type: InteractionType.ApplicationCommandAutocomplete, command: path },
      data,
    );
  }

  /** Uses a context-menu command on a message, or on some text that the player says first. */
  messageCommand(name: string, target: Message | string): InteractionHandle {
    const message = typeof target === "string" ? this.say(target) : this.#seen(target);
    const data = {
      ...commandIdentity(this.#seat, name, ApplicationCommandType.Message),
      target_id: message.id,
      resolved: { messages: { [message.id]: messagePayload(message) } },
    };
    return interact(this.#seat, { type: InteractionType.ApplicationCommand, command: name }, data);
  }

  /** The id need not be on the message now: an app can be showing an older version of it. */
  click(message: Message, customId: string): InteractionHandle {
    return this.#use(message, { component_type: ComponentType.Button, custom_id: customId });
  }

  select(message: Message, customId: string, values: readonly string[]): InteractionHandle {
    return this.#use(message, { component_type: ComponentType.StringSelect, custom_id: customId, values });
  }

  /** Fills in the modal that an interaction opened. A field left out keeps its prefilled text. */
  submit({ modal, action }: InteractionHandle, texts: Partial<Record<string, string>>): InteractionHandle {
    if (!modal) throw new ClientError("That interaction has opened no modal.");
    const ids = modal.components.map(({ component }) => component.custom_id);
    const unknown = Object.keys(texts).find((id) => !ids.includes(id));
    if (unknown !== undefined) throw new ClientError(`The modal has no field "${unknown}".`);

    const components = modal.components.map((field, index) => {
      const { type, custom_id } = field.component;
      const value = checkField(field, texts[custom_id] ?? field.component.value ?? "");
      return {
        type: field.type,
        id: 2 * index + 1,
        component: { type, id: 2 * index + 2, custom_id, value },
      };
    });
    const seat = { ...this.#seat, channel: action.channel };
    const data = { custom_id: modal.custom_id, components };
    return interact(seat, { type: InteractionType.ModalSubmit, source: action.source }, data);
  }

  /** Posts an ordinary message, which the bot does not hear. */
  say(text: string): Message {
    const { world, channel, user } = this.#seat;
    checkLength("A message", text.trim(), { max_length: 4000 });
    if (!text.trim()) throw new ClientError("A message can't be empty.");
    return world.messages.post({ channel, author: user }, { route: "channel", body: { content: text } });
  }

  #use(message: Message, data: object): InteractionHandle {
    return interact(
      this.#seat,
      { type: InteractionType.MessageComponent, source: this.#seen(message) },
      data,
    );
  }

  #seen(message: Message): Message {
    if (!this.canSee(message)) throw new ClientError(`${this.name} can't see that message.`);
    return message;
  }
}

/** Returns the text, if a modal's field would accept it. */
export function checkField({ label, component }: ModalField, text: string): string {
  if (text) checkLength(`"${label}"`, text, component);
  else if (component.required) throw new ClientError(`"${label}" must be filled in.`);
  return text;
}
