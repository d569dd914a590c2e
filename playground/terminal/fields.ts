import { checkField } from "../discord/client/player.js";
import { ClientError } from "../discord/index.js";
import type { Modal, ModalField } from "../discord/schemas/modal.js";
import type { Screen } from "./screen.js";

/** Asks for each of a modal's fields in turn. Undefined if the input ends or the person gives up. */
export async function askFields(
  screen: Screen,
  { title, components }: Modal,
): Promise<Record<string, string> | undefined> {
  const texts: Record<string, string> = {};
  screen.print(screen.paint("bold", title));
  for (const field of components) {
    const text = await askField(screen, field);
    if (text === undefined) return undefined;
    texts[field.component.custom_id] = text;
  }
  return texts;
}

async function askField(screen: Screen, field: ModalField): Promise<string | undefined> {
  const { required, value } = field.component;
  if (field.description) screen.note(field.description);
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
      screen.complain(error.message);
    }
  }
}
