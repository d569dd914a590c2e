import {
  ApplicationCommandType,
  ApplicationIntegrationType as Install,
  InteractionContextType as Context,
  type APIApplicationCommandBasicOption,
  type RESTPostAPIApplicationCommandsJSONBody,
} from "discord-api-types/v10";
import type { Caller } from "../../jobs/runtime/job.js";
import type { Route, RouteArguments } from "../../messages/kit/custom-id.js";
import type { Options, ValuesOf } from "./options.js";
import type { Outcome } from "./outcome.js";
import { storable } from "./text.js";

export interface Request {
  caller: Caller;
}

/** What was typed or picked, unchecked, by option name. */
export type Given = Partial<Record<string, unknown>>;

export interface Command {
  definition: RESTPostAPIApplicationCommandsJSONBody;
  run: (given: Given, request: Request) => Outcome | Promise<Outcome>;
}

/** The handler of every route that a button or menu can carry. */
export type ComponentHandlers = {
  [Name in Route]: (values: RouteArguments<Name>, request: Request) => Outcome | Promise<Outcome>;
};

interface Action<Declared extends Options> {
  name: string;
  description: string;
  options: Declared;
  run: (values: ValuesOf<Declared>, request: Request) => Outcome | Promise<Outcome>;
}

const ANYWHERE = {
  integration_types: [Install.GuildInstall, Install.UserInstall],
  contexts: [Context.Guild, Context.BotDM, Context.PrivateChannel],
};

export function slashCommand<Declared extends Options>(action: Action<Declared>): Command {
  const { name, description, options, run } = action;
  return {
    definition: {
      type: ApplicationCommandType.ChatInput,
      name,
      description,
      options: define(options),
      ...ANYWHERE,
    },
    run: (given, request) => run(read(options, given), request),
  };
}

/** A command in a message's Apps menu, which is given that message's text. */
export function messageCommand(name: string, run: (text: string) => Outcome): Command {
  return {
    definition: { type: ApplicationCommandType.Message, name, ...ANYWHERE },
    run: ({ message }) => run(typeof message === "string" ? storable(message) : ""),
  };
}

function define(options: Options): APIApplicationCommandBasicOption[] {
  return Object.entries(options).map(([name, { definition }]) => ({ name, ...definition }));
}

function read<Declared extends Options>(options: Declared, given: Given): ValuesOf<Declared> {
  const values = Object.entries(options).map(([name, option]) => [name, option.read(given[name], name)]);
  return Object.fromEntries(values) as ValuesOf<Declared>;
}
