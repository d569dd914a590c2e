#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addAffixesCommand } from "./commands/affixes.js";
import { addBackformCommand } from "./commands/backform.js";
import { addChartCommand } from "./commands/chart.js";
import { addCoinCommand } from "./commands/coin.js";
import { addIswordCommand } from "./commands/isword.js";
import { addPuzzleCommand } from "./commands/puzzle.js";
import { addServiceCommands } from "./commands/services.js";
import { addSplitCommand } from "./commands/split.js";
import { addWgCommand } from "./commands/wg.js";
import { addWishlistCommand } from "./commands/wishlist.js";
import { printNote } from "./output.js";

const { version } = createRequire(import.meta.url)("#package") as { version: string };

const program = new Command("coinword")
  .description("The words that ought to exist: a Discord bot, and its engines on the command line.")
  .version(version, "--version") // -V belongs to wg
  .showHelpAfterError("Add --help for the options.")
  .exitOverride();

const COMMANDS: ((program: Command) => void)[] = [
  addServiceCommands,
  addCoinCommand,
  addIswordCommand,
  addSplitCommand,
  addAffixesCommand,
  addBackformCommand,
  addWishlistCommand,
  addChartCommand,
  addPuzzleCommand,
  addWgCommand,
];
for (const addCommand of COMMANDS) addCommand(program);

// A reader such as `head` may leave once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") printNote(`Could not write the results: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    printNote(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  }
}
