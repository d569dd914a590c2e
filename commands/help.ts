import { HELP } from "../messages/replies/help.js";
import { slashCommand } from "./kit/command.js";
import { reply } from "./kit/outcome.js";

export const help = slashCommand({
  name: "help",
  description: "What Coinword can do",
  options: {},
  run: () => reply(HELP),
});
