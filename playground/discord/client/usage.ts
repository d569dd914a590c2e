import type { Command } from "../commands.js";
import { isBranch, type Option } from "../schemas/command.js";

/** Something that can be run: a command without subcommands, or one subcommand. */
export interface Usage {
  /** Such as "game start". */
  readonly path: string;
  readonly description: string;
  readonly options: readonly Option[];
}

export function usagesOf(commands: readonly (Command | Option)[], prefix = ""): Usage[] {
  return commands.flatMap(({ name, description, options = [] }) =>
    options.some(isBranch)
      ? usagesOf(options, `${prefix}${name} `)
      : [{ path: prefix + name, description, options }],
  );
}
