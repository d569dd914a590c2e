import {
  ApplicationCommandOptionType as OptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
} from "discord-api-types/v10";
import { z } from "zod";
import { allDifferent, lengthOf, text } from "./common.js";

const SIZE_LIMIT = 8000;
const COUNT_LIMITS = [
  [ApplicationCommandType.ChatInput, 100],
  [ApplicationCommandType.User, 15],
  [ApplicationCommandType.Message, 15],
] as const;

const slashName = z
  .string()
  .regex(/^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u, "must be 1 to 32 letters, digits or hyphens")
  .refine((name) => name === name.toLowerCase(), "must be lower case");

/** Discord leaves a false flag out of what it returns. */
const flag = z
  .boolean()
  .nullish()
  .transform((value) => (value ? true : undefined));

export const choice = z.object({ name: text(1, 100), value: z.union([text(0, 100), z.number()]) });
export type Choice = z.infer<typeof choice>;

export interface Option {
  type: OptionType;
  name: string;
  description: string;
  required?: boolean;
  autocomplete?: boolean;
  choices?: Choice[];
  options?: Option[];
  channel_types?: number[];
  file_types?: string[];
  min_value?: number;
  max_value?: number;
  min_length?: number;
  max_length?: number;
}

export function isBranch({ type }: Option): boolean {
  return type === OptionType.Subcommand || type === OptionType.SubcommandGroup;
}

function nestsProperly({ type, options = [] }: Option): boolean {
  if (type === OptionType.SubcommandGroup)
    return options.every((child) => child.type === OptionType.Subcommand);
  return type === OptionType.Subcommand ? !options.some(isBranch) : options.length === 0;
}

function fitsItsType(option: Option): boolean {
  const isText = option.type === OptionType.String;
  const isNumber = option.type === OptionType.Integer || option.type === OptionType.Number;
  return (
    (isText || (option.min_length ?? option.max_length) === undefined) &&
    (isNumber || (option.min_value ?? option.max_value) === undefined) &&
    (isText || isNumber || !(option.autocomplete ?? option.choices?.length)) &&
    (option.choices ?? []).every(({ value }) => typeof value === (isText ? "string" : "number"))
  );
}

const option: z.ZodType<Option> = z
  .object({
    type: z.enum(OptionType),
    name: slashName,
    description: text(1, 100),
    required: flag,
    autocomplete: flag,
    choices: z.array(choice).max(25).optional(),
    options: z.lazy(() => options).optional(),
    channel_types: z.array(z.int()).optional(),
    file_types: z.array(z.string()).max(10).optional(),
    min_value: z.number().optional(),
    max_value: z.number().optional(),
    min_length: z.int().min(0).max(6000).optional(),
    max_length: z.int().min(1).max(6000).optional(),
  })
  .refine(({ choices, autocomplete }) => !(autocomplete && choices?.length), "has choices and autocomplete")
  .refine(nestsProperly, "nests its options wrongly")
  .refine(fitsItsType, "has limits or choices that don't fit its type");

const options = z
  .array(option)
  .max(25)
  .refine((all) => allDifferent(all.map(({ name }) => name)), "has a repeated name")
  .refine((all) => all.every(isBranch) || !all.some(isBranch), "mixes subcommands with options")
  .refine(
    (all) => all.every(({ required }, index) => !required || index === 0 || all[index - 1].required),
    "must put required options first",
  )
  .transform((all) => (all.length > 0 ? all : undefined));

function sizeOf(part: Pick<Option, "name" | "description" | "options" | "choices">): number {
  const choices = (part.choices ?? []).map(({ name, value }) => `${name}${value}`).join("");
  const own = lengthOf(part.name + part.description + choices);
  return (part.options ?? []).reduce((total, child) => total + sizeOf(child), own);
}

const shared = {
  default_member_permissions: z.string().regex(/^\d+$/).nullable().default(null),
  contexts: z.array(z.enum(InteractionContextType)).min(1).nullable().default(null),
  integration_types: z.array(z.enum(ApplicationIntegrationType)).min(1).optional(),
  nsfw: z.boolean().default(false),
};

const slashCommand = z
  .object({
    ...shared,
    type: z.literal(ApplicationCommandType.ChatInput).default(ApplicationCommandType.ChatInput),
    name: slashName,
    description: text(1, 100),
    options: options.optional(),
  })
  .refine((command) => sizeOf(command) <= SIZE_LIMIT, `must hold at most ${SIZE_LIMIT} characters`);

const contextMenuCommand = z.object({
  ...shared,
  type: z.literal([ApplicationCommandType.User, ApplicationCommandType.Message]),
  name: text(1, 32),
  description: z.literal("", "must be empty in a context menu").default(""),
  options: options.refine((all) => !all, "are not allowed in a context menu").optional(),
});

const command = z.discriminatedUnion("type", [slashCommand, contextMenuCommand]);
export type CommandDefinition = z.infer<typeof command>;

export const commandList = z
  .array(command)
  .refine((all) => allDifferent(all.map(({ type, name }) => `${type} ${name}`)), "has a repeated name")
  .refine(
    (all) => COUNT_LIMITS.every(([type, limit]) => all.filter((one) => one.type === type).length <= limit),
    "has too many commands of one type",
  );
