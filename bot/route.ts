// Reads a discord.js interaction, and finds the handler that decides what to do with it.
import type { CommandInteraction, Interaction } from "discord.js";
import { COMPONENT_HANDLERS } from "../commands/index.js";
import type { Command, Given, Request } from "../commands/kit/command.js";
import { reply, type Outcome } from "../commands/kit/outcome.js";
import type { Caller } from "../jobs/runtime/job.js";
import { parseCustomId, type Route, type RouteArguments } from "../messages/kit/custom-id.js";
import { OUTDATED } from "../messages/replies/trouble.js";

export async function route(interaction: Interaction, commands: Command[]): Promise<Outcome> {
  const request: Request = { caller: callerOf(interaction) };
  if (interaction.isCommand()) {
    const command = commands.find(({ definition }) => definition.name === interaction.commandName);
    return command ? command.run(givenIn(interaction), request) : reply(OUTDATED);
  }
  const target = interaction.isMessageComponent() ? parseCustomId(interaction.customId) : undefined;
  return target ? handle(target.route, target.values, request) : reply(OUTDATED);
}

export function callerOf(interaction: Interaction): Caller {
  return { requestId: interaction.id, userId: interaction.user.id };
}

function handle<Name extends Route>(
  name: Name,
  values: RouteArguments<Name>,
  request: Request,
): Outcome | Promise<Outcome> {
  return COMPONENT_HANDLERS[name](values, request);
}

function givenIn(interaction: CommandInteraction): Given {
  if (interaction.isMessageContextMenuCommand()) return { message: interaction.targetMessage.content };
  if (!interaction.isChatInputCommand()) return {};
  return Object.fromEntries(interaction.options.data.map(({ name, value }) => [name, value]));
}
