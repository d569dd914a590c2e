import { coin, coinHandlers } from "./coin.js";
import { help } from "./help.js";
import { isword, iswordMenu } from "./isword.js";
import type { Command, ComponentHandlers } from "./kit/command.js";
import { split, splitMenu } from "./split.js";

export const COMMANDS: Command[] = [coin, isword, split, help, iswordMenu, splitMenu];

export const COMPONENT_HANDLERS: ComponentHandlers = { ...coinHandlers };
