import { ComponentType } from "discord-api-types/v10";
import { menusOf } from "../discord/controls.js";
import type { Message, StoredFile } from "../discord/model.js";
import type { Button, Menu } from "../discord/schemas/components.js";
import type { Embed } from "../discord/schemas/embed.js";
import { labelOf } from "./label.js";
import { type Paint, plainText, prefixLines, unpainted } from "./plain.js";

/** All that a reader sees of a message, as plain text. */
export function textOf(message: Message): string {
  return writeMessage(message, unpainted, Infinity);
}

/** Content, embeds, files and controls, with at most `fileLines` lines of each text file. */
export function writeMessage(message: Message, paint: Paint, fileLines: number): string {
  if (message.thinking) return paint("dim", `${message.author.name} is thinking…`);
  const markdown = (source: string): string => plainText(source, message.names, paint);
  const options = menusOf(message).flatMap((menu) => menu.options);
  return lines(
    markdown(message.content),
    ...message.embeds.map((embed) => writeEmbed(embed, markdown, paint)),
    ...message.files.map((file) => writeFile(file, paint, fileLines)),
    ...message.components.map(({ components }) =>
      components
        .map((one) =>
          one.type === ComponentType.Button
            ? writeButton(one, paint)
            : writeMenu(one, options.indexOf(one.options[0]) + 1, paint),
        )
        .join(" "),
    ),
  );
}

function lines(...parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join("\n");
}

function writeEmbed(embed: Embed, markdown: (source: string) => string, paint: Paint): string {
  const { author, title, description, fields, footer } = embed;
  return lines(
    author?.name,
    title && paint("bold", markdown(title)),
    description && markdown(description),
    ...(fields ?? []).map(({ name, value }) =>
      lines(paint("bold", markdown(name)), prefixLines("  ", markdown(value))),
    ),
    footer && paint("dim", footer.text),
  );
}

function writeFile({ name, description, text }: StoredFile, paint: Paint, limit: number): string {
  const all = text?.trimEnd().split(/\r?\n/) ?? [];
  const shown =
    all.length > limit
      ? [...all.slice(0, limit), paint("dim", `… and ${all.length - limit} more lines`)]
      : all;
  return lines(
    paint("dim", `File: ${name}${description ? ` (${description})` : ""}`),
    ...shown.map((line) => `  ${line}`),
  );
}

function writeButton(button: Button, paint: Paint): string {
  const text = `[${labelOf(button)}]${button.url ? ` (${button.url})` : ""}`;
  return paint(button.disabled ? "dim" : "cyan", text);
}

/** Options are numbered through the whole message, from `first` in this menu. */
function writeMenu({ placeholder, options, disabled }: Menu, first: number, paint: Paint): string {
  return lines(
    paint(disabled ? "dim" : "cyan", `[${placeholder ?? "Make a selection"} ▾]`),
    ...options.map(
      (option, index) =>
        `  ${first + index}) ${labelOf(option)}${option.description ? ` · ${option.description}` : ""}`,
    ),
  );
}
