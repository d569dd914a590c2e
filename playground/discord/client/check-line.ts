import { ApplicationCommandOptionType as OptionType, ApplicationCommandType } from "discord-api-types/v10";
import { ClientError } from "../refusal.js";
import { type Argument, readLine } from "./line.js";
import { commandsOffered, type Seat } from "./seat.js";
import { type Usage, usagesOf } from "./usage.js";
import { anyOf, type OpenFile, readValue, type Value } from "./values.js";

/** Reads a typed command, and objects to whatever Discord's app would not send. */
export function checkLine(
  line: string,
  seat: Seat,
  openFile?: OpenFile,
): { path: string; values: Record<string, Value> } {
  const usages = usagesOf(commandsOffered(seat, ApplicationCommandType.ChatInput));
  const read = readLine(line, usages);
  if (!read) throw new ClientError(whyUnknown(line, usages, seat));

  const { usage } = read;
  const values = new Map<string, Value>();
  for (const argument of read.arguments) {
    const { option, text } = argument;
    const stray = strayName(argument);
    if (stray) throw new ClientError(`/${usage.path} has no option "${stray}". ${whatItTakes(usage)}`);
    if (!option) throw new ClientError(`/${usage.path} has no place for "${text}". ${whatItTakes(usage)}`);
    if (values.has(option.name)) throw new ClientError(`${option.name} is given twice.`);
    if (text) values.set(option.name, readValue(option, text, seat, openFile));
  }
  const missing = usage.options.find(({ name, required }) => required && !values.has(name));
  if (missing) throw new ClientError(`/${usage.path} needs ${missing.name} (${missing.description}).`);
  return { path: usage.path, values: Object.fromEntries(values) };
}

/** What looks like the name of an option that doesn't exist. Inside free text, a colon is only a colon. */
function strayName({ option, isNamed, text }: Argument): string | undefined {
  if (option?.type === OptionType.Attachment) return undefined;
  const isFreeText = option?.type === OptionType.String && !option.choices?.length;
  if (!isFreeText)
    return option?.choices?.some(({ name }) => name === text)
      ? undefined
      : /(?:^|\s)([a-z][\w-]*):/i.exec(text)?.[1];
  return isNamed ? undefined : /^([a-z][a-z_-]*):(?=\w)/.exec(text)?.[1];
}

function whatItTakes({ options }: Usage): string {
  return `It takes ${options.length > 0 ? anyOf(options.map(({ name }) => name)) : "no options"}.`;
}

function whyUnknown(line: string, offered: Usage[], { world }: Seat): string {
  const [word] = line.trim().toLowerCase().split(/\s/);
  if (!word.startsWith("/")) return "A command starts with a slash.";
  const subcommands = offered.flatMap(({ path }) =>
    `/${path}`.startsWith(`${word} `) ? path.slice(word.length) : [],
  );
  if (subcommands.length > 0) return `${word} needs one of its subcommands: ${anyOf(subcommands)}.`;
  if (world.commands.all.some(({ name }) => `/${name}` === word)) return `You can't use ${word} here.`;
  const names = new Set(offered.map(({ path }) => `/${path.split(" ")[0]}`));
  return `There is no ${word} command.${names.size > 0 ? ` Try ${anyOf([...names])}.` : ""}`;
}
