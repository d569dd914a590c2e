/** Buttons, menus and modals, worked with words. */
import { checkField } from "../discord/client/player.js";
import { anyOf } from "../discord/client/values.js";
import {
  buttonsOf,
  ClientError,
  type InteractionHandle,
  menusOf,
  type Message,
  type Player,
} from "../discord/index.js";
import type { ModalField } from "../discord/schemas/modal.js";
import { labelOf } from "../text/label.js";
import type { Screen } from "./screen.js";

/** A button, or one option of a menu. */
export interface Control {
  readonly label: string;
  readonly use: () => InteractionHandle;
}

/** The buttons that can be pressed, those of the newest message first. */
export function buttonsFor(player: Player, messages: Message[]): Control[] {
  return messages
    .toReversed()
    .flatMap((message) =>
      buttonsOf(message).flatMap(({ custom_id: id, disabled, ...face }) =>
        id && !disabled ? { label: labelOf(face), use: () => player.click(message, id) } : [],
      ),
    );
}

/** The options of the newest message that has a menu. */
export function optionsFor(player: Player, messages: Message[]): Control[] {
  const message = messages.findLast((candidate) => menusOf(candidate).some(({ disabled }) => !disabled));
  if (!message) return [];
  return menusOf(message).flatMap(({ custom_id: id, options, disabled }) =>
    (disabled ? [] : options).map((option) => ({
      label: labelOf(option),
      use: () => player.select(message, id, [option.value]),
    })),
  );
}

/** The control with that label, or else the first whose label contains it. */
export function findControl(controls: Control[], wanted: string, noun: string): Control {
  const text = wanted.toLowerCase();
  const found =
    controls.find(({ label }) => label.toLowerCase().replace(/^[^\p{L}\p{N}]+/u, "") === text) ??
    controls.find(({ label }) => text !== "" && label.toLowerCase().includes(text));
  if (found) return found;
  const labels = [...new Set(controls.map(({ label }) => `"${label}"`))];
  throw new ClientError(
    labels.length > 0 ? `Which ${noun}? Try ${anyOf(labels)}.` : `There is no ${noun} here.`,
  );
}

/** Asks for each field in turn. Undefined if the input ends or the person gives up. */
export async function askFields(
  screen: Screen,
  fields: ModalField[],
): Promise<Record<string, string> | undefined> {
  const texts: Record<string, string> = {};
  for (const field of fields) {
    const text = await askField(screen, field);
    if (text === undefined) return undefined;
    texts[field.component.custom_id] = text;
  }
  return texts;
}

async function askField(screen: Screen, field: ModalField): Promise<string | undefined> {
  const { required, value } = field.component;
  if (field.description) screen.print(screen.paint("dim", field.description));
  for (;;) {
    const line = await screen.ask(`${field.label}${value ? ` [${value}]` : required ? "" : " (optional)"}: `);
    if (line === undefined) return undefined;
    const text = line.trim() || (value ?? "");
    if (required && !text) return undefined;
    try {
      return checkField(field, text);
    } catch (error) {
      // A pipe's next line is its next command, not a second try.
      if (!(error instanceof ClientError) || !screen.isInteractive) throw error;
      screen.print(screen.paint("red", error.message));
    }
  }
}
