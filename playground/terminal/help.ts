import { MODERATOR } from "../cast.js";
import type { Paint } from "../text/plain.js";

export const HINT = 'Type a /command, or "help" for buttons, menus and other players.';

const VERBS = [
  ["/command name:value", "Run a command. The first option's name can be left out."],
  ["press BUTTON", "Press a button, by some of its label."],
  ["pick OPTION, …", 'Choose from a menu, by number or by words; "pick none" clears it.'],
  ["as NAME", `Play as someone else. ${MODERATOR} is a moderator.`],
  ["say TEXT", "Post an ordinary message."],
  ["app NAME", "Use one of the bot's message commands on what was last said."],
];

export function helpText(paint: Paint): string {
  const width = Math.max(...VERBS.map(([verb]) => verb.length));
  return VERBS.map(([verb, meaning]) => `${paint("cyan", verb.padEnd(width))}  ${meaning}\n`).join("");
}

export function greeting(paint: Paint, suggestions: readonly string[]): string {
  const examples = suggestions.map((line) => `\n  ${paint("cyan", line)}`).join("");
  return `${HINT}\nTab completes, and Ctrl-C quits.${examples && " Try:"}${examples}\n`;
}
