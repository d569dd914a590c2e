import { Option, type Command } from "commander";
import { SPLIT_SOURCES, type SplitSource } from "../../engine/split/sources.js";
import type { SplitResult } from "../../engine/split/text.js";
import { printLine, printNote } from "../output.js";
import { readInputLines, readTextFile } from "../read-file.js";

interface Flags {
  source?: SplitSource;
  corpus?: string;
  json?: boolean;
}

export function addSplitCommand(program: Command): void {
  program
    .command("split")
    .description("put the spaces back into text")
    .argument("[text...]", "the text to split (default: each line of standard input)")
    .addOption(
      new Option("--source <name>", "whose words to expect (default: english)")
        .choices(SPLIT_SOURCES)
        .conflicts("corpus"),
    )
    .option("--corpus <file>", "learn the words from this text instead")
    .option("--json", "print a JSON object for each line, with any close second reading")
    .action(printSplits);
}

async function printSplits(texts: string[], flags: Flags): Promise<void> {
  const split = await splitterFor(flags);
  const print = (result: SplitResult): Promise<void> =>
    printLine(flags.json ? JSON.stringify(result) : result.text);

  if (texts.length === 0) {
    for await (const line of readInputLines()) await print(split(line));
    return;
  }
  const result = split(texts.join(" "));
  await print(result);
  if (!flags.json && result.alternative !== undefined) printNote(`Or perhaps: ${result.alternative}`);
}

async function splitterFor({ source, corpus }: Flags): Promise<(text: string) => SplitResult> {
  if (corpus === undefined) {
    const { split } = await import("../../engine/split/index.js");
    return (text) => split(text, { source });
  }
  const { trainSplitModel } = await import("../../engine/split/corpus.js");
  const { splitWith } = await import("../../engine/split/text.js");
  const model = await trainSplitModel(readTextFile(corpus));
  return (text) => splitWith(model, text);
}
