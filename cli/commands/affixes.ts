import { Option, type Command } from "commander";
import { checkAffixOptions, RANKINGS, type AffixOptions } from "../../engine/backform/options.js";
import { DEFAULT_TOP } from "../../engine/listing.js";
import { checkUsage, count } from "../flags.js";
import { printLine } from "../output.js";

export function addAffixesCommand(program: Command): void {
  program
    .command("affixes")
    .description("list the prefixes and suffixes that most often leave a word when taken off")
    .addOption(
      new Option("--ranking <name>", "by the plain share, or by the least that it is likely to be")
        .choices(RANKINGS)
        .default(RANKINGS[0]),
    )
    .option("--top <count>", "how many affixes", count, DEFAULT_TOP)
    .option("--json", "print a JSON object for each affix")
    .action(printAffixes);
}

async function printAffixes(
  { json, ...options }: AffixOptions & { json?: boolean },
  command: Command,
): Promise<void> {
  checkUsage(command, () => checkAffixOptions(options));
  const { affixes } = await import("../../engine/backform/affixes.js");
  for (const found of affixes(options)) {
    const { affix, modular, total, exceptions } = found;
    const share = `${(found[options.ranking ?? RANKINGS[0]] * 100).toFixed(1)}%`;
    const more = total - modular > exceptions.length ? ", …" : "";
    const line = `${affix}\t${modular}/${total}\t${share}\texcept ${exceptions.join(", ")}${more}`;
    await printLine(json ? JSON.stringify(found) : line);
  }
}
