import type { Command } from "commander";
import { runService } from "../services/lifecycle.js";
import type { Settings } from "../services/settings.js";

// Everything is imported late, so that the other commands start without it.
const settings = async (): Promise<Settings> => (await import("../services/settings.js")).loadSettings();

export function addServiceCommands(program: Command): void {
  program
    .command("start")
    .description("run the bot, its workers and its database; without DISCORD_TOKEN, in a local playground")
    .action(async () => {
      const { startEverything } = await import("../services/start.js");
      await startEverything();
      // The playground's terminal may still be waiting for a line.
      process.stdout.write("", () => process.exit());
    });

  program
    .command("bot")
    .description("run only the process that takes commands from Discord")
    .action(() =>
      runService(async () => {
        const { botService } = await import("../services/bot.js");
        const { COMMANDS } = await import("../../commands/index.js");
        return botService(await settings(), COMMANDS);
      }),
    );

  program
    .command("worker")
    .description("run only one worker process")
    .action(() =>
      runService(async () => {
        const { workerService } = await import("../services/worker.js");
        const { JOBS } = await import("../../jobs/index.js");
        return workerService(await settings(), JOBS);
      }),
    );
}
