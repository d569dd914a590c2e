import { Option, type Command } from "commander";
import type { Backformation } from "../../engine/backform/index.js";
import { checkBackformOptions, SCORINGS, type BackformOptions } from "../../engine/backform/options.js";
import { DEFAULT_TOP } from "../../engine/listing.js";
import { checkUsage, count } from "../flags.js";
import { printLine, printNote } from "../output.js";

const RULES_SHOWN = 4;

export function addBackformCommand(program: Command): void {
  program
    .command("backform")
    .description("find missing words by taking affixes off real ones")
    .addOption(
      new Option("--scoring <name>", "look for missing roots, or follow Murphy's formula")
        .choices(SCORINGS)
        .default(SCORINGS[0]),
    )
    .option("--word <word>", "look at this word alone")
    .option("--top <count>", "how many words", count, DEFAULT_TOP)
    .option("--json", "print a JSON object for each word, with all its rules")
    .action(printBackformations);
}

async function printBackformations(
  { json, ...options }: BackformOptions & { json?: boolean },
  command: Command,
): Promise<void> {
  checkUsage(command, () => checkBackformOptions(options));
  const { backform } = await import("../../engine/backform/index.js");
  const { words, realRoots } = backform(options);
  for (const found of words) await printLine(json ? JSON.stringify(found) : describe(found));
  if (realRoots.length > 0) {
    printNote(
      `Already real: ${realRoots.map(({ word, affix }) => `${word} (without ${affix})`).join(", ")}.`,
    );
  } else if (words.length === 0) {
    printNote("No affix comes off that word and leaves a likely root.");
  }
}

function describe({ word, probability, rules }: Backformation): string {
  const shown = rules
    .slice(0, RULES_SHOWN)
    .map(({ affix, modularity, from }) => `${from} (${affix} ${modularity.toFixed(2)})`);
  const more = rules.length > RULES_SHOWN ? ` and ${rules.length - RULES_SHOWN} more` : "";
  return `${word}\t${(probability * 100).toPrecision(3)}%\t${shown.join(", ")}${more}`;
}
