/** What could come next in a half-typed command: the list above Discord's message box. */
import {
  ApplicationCommandOptionType as OptionType,
  ApplicationCommandType,
  InteractionType,
} from "discord-api-types/v10";
import type { Option } from "../schemas/command.js";
import { commandData } from "./command-data.js";
import { type Line, readLine } from "./line.js";
import { commandsOffered, interact, type Seat } from "./seat.js";
import type { Suggestion, Suggestions } from "./suggestions.js";
import { type Usage, usagesOf } from "./usage.js";
import { candidatesFor } from "./values.js";

export async function suggest(line: string, seat: Seat): Promise<Suggestions> {
  const usages = usagesOf(commandsOffered(seat, ApplicationCommandType.ChatInput));
  const read = readLine(line, usages);
  if (!read || (read.arguments.length === 0 && !/\s$/.test(line))) {
    const items = commandsFor(line, usages);
    const isUnfinished = items.length > 0 && (read?.usage.options.some(({ required }) => required) ?? true);
    return { items, isUnfinished };
  }

  const { path, description } = read.usage;
  const current = read.arguments.at(-1);
  const options = optionsFor(line, read);
  if (!current?.option || (current.text && options.length > 0 && /\s$/.test(line))) {
    return { subject: { name: `/${path}`, description }, items: options };
  }
  const { option, text, start } = current;
  const found = await valuesFor(option, text, read, seat);
  const values = found.map(({ name, typed }): Suggestion => ({
    kind: "value",
    label: name,
    description: "",
    line: `${line.slice(0, start)}${typed} `,
  }));
  const isExact = found.some(({ name, typed }) => text === name || text === typed);
  const awaitsFile = option.type === OptionType.Attachment && !text;
  return {
    subject: { name: option.name, description: option.description, awaitsFile },
    items: [...values, ...options],
    isUnfinished: found.length > 0 && !isExact && !(option.autocomplete && text),
  };
}

function commandsFor(line: string, usages: Usage[]): Suggestion[] {
  if (!line.startsWith("/")) return [];
  const typed = line.slice(1).toLowerCase();
  // In alphabetical order, a name comes before the longer ones that start with it.
  const leading = usages
    .filter(({ path }) => path.startsWith(typed))
    .sort((a, b) => a.path.localeCompare(b.path));
  const others = usages.filter(({ path }) => !path.startsWith(typed) && path.includes(` ${typed}`));
  return [...leading, ...others].map(({ path, description, options }) => ({
    kind: "command",
    label: `/${path}`,
    description,
    line: `/${path} ${options.at(0)?.required && options[0].type !== OptionType.Attachment ? `${options[0].name}:` : ""}`,
  }));
}

/** The unused options whose names start with the last word. */
function optionsFor(line: string, read: Line): Suggestion[] {
  const start = line.search(/\S*$/);
  const used = read.arguments.filter((argument) => argument.isNamed || argument.start < start);
  return read.usage.options
    .filter(
      (option) => option.name.startsWith(line.slice(start)) && !used.some((one) => one.option === option),
    )
    .map(({ name, description, type }) => ({
      kind: type === OptionType.Attachment ? "attachment" : "option",
      label: `${name}:`,
      description,
      line: `${line.slice(0, start)}${name}:`,
    }));
}

async function valuesFor(
  option: Option,
  text: string,
  read: Line,
  seat: Seat,
): Promise<{ name: string; typed: string }[]> {
  if (!option.autocomplete) {
    return (candidatesFor(option, seat) ?? [])
      .map(({ name, value }) => ({ name, typed: option.choices ? String(value) : name }))
      .filter(({ name, typed }) => `${name}\n${typed}`.toLowerCase().includes(text.toLowerCase()));
  }
  const { path } = read.usage;
  const typedSoFar = read.arguments.flatMap((one) =>
    one.option?.type === OptionType.String || one.option === option
      ? [[one.option.name, one.text] as const]
      : [],
  );
  const data = commandData(seat, path, Object.fromEntries(typedSoFar), option.name);
  const interaction = interact(
    seat,
    { type: InteractionType.ApplicationCommandAutocomplete, command: path },
    data,
  );
  // A bot that is too slow just has nothing to suggest.
  await interaction.acknowledged.catch(() => undefined);
  return (interaction.choices ?? []).map(({ name, value }) => ({ name, typed: String(value) }));
}
