import { ApplicationIntegrationType, InteractionContextType } from "discord-api-types/v10";
import type { Clock } from "./model.js";
import { Refusal } from "./refusal.js";
import type { CommandDefinition } from "./schemas/command.js";

const DAILY_CREATES = 200;
const DAY_MS = 86_400_000;

export type Command = CommandDefinition & {
  readonly id: string;
  readonly application_id: string;
  readonly version: string;
  readonly guild_id?: string;
  readonly dm_permission?: boolean;
};

/** The commands that the bot has registered, in the form in which Discord returns them. */
export class Commands {
  all: Command[] = [];
  registrations = 0;
  readonly #creates: { guildId: string | undefined; at: number }[] = [];

  constructor(
    private readonly applicationId: string,
    private readonly nextId: () => string,
    private readonly now: Clock,
  ) {}

  /** One server's own commands, or the global ones. */
  list(guildId: string | undefined): Command[] {
    return this.all.filter((command) => command.guild_id === guildId);
  }

  /** A command that keeps its name and type keeps its id. */
  replace(guildId: string | undefined, definitions: CommandDefinition[]): Command[] {
    const old = this.list(guildId);
    const fresh = definitions.map((definition) => ({
      ...definition,
      ...(guildId === undefined ? globalDefaults(definition) : guildDefaults(guildId)),
      id:
        old.find(({ name, type }) => name === definition.name && type === definition.type)?.id ??
        this.nextId(),
      application_id: this.applicationId,
      version: this.nextId(),
    }));
    this.#countCreates(guildId, fresh.filter(({ id }) => !old.some((command) => command.id === id)).length);
    this.all = [...this.all.filter((command) => !old.includes(command)), ...fresh];
    this.registrations++;
    return fresh;
  }

  #countCreates(guildId: string | undefined, count: number): void {
    const at = this.now();
    const today = this.#creates.filter((create) => create.guildId === guildId && at - create.at < DAY_MS);
    if (today.length + count > DAILY_CREATES) throw new Refusal("tooManyCreates");
    this.#creates.push(...Array.from({ length: count }, () => ({ guildId, at })));
  }
}

type Defaults = Partial<Pick<Command, "guild_id" | "dm_permission" | "contexts" | "integration_types">>;

function globalDefaults({ contexts, integration_types }: CommandDefinition): Defaults {
  return {
    dm_permission: contexts?.includes(InteractionContextType.BotDM) ?? true,
    integration_types: integration_types ?? [ApplicationIntegrationType.GuildInstall],
  };
}

/** Contexts and installs mean nothing to a server's own command, so Discord drops them. */
function guildDefaults(guildId: string): Defaults {
  return { guild_id: guildId, contexts: undefined, integration_types: undefined };
}
