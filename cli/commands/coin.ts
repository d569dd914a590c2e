import { Option, type Command } from "commander";
import { checkOptions, DEFAULTS, LIMITS, METHODS, type CoinOptions } from "../../engine/coin/options.js";
import { InputError } from "../../engine/errors.js";
import { printLine, printNote } from "../output.js";
import { readWordFile } from "../read-file.js";

type Flags = Omit<CoinOptions, "words"> & { words?: string; json?: boolean };

const SHORTFALLS = {
  exhausted: "There are no more.",
  bound: "The search reached its bound; looser filters may find more.",
};

/** Anything but digits becomes NaN, which the engine's check refuses by name. */
const count = (text: string): number => (/^\d+$/.test(text) ? Number(text) : NaN);

export function addCoinCommand(program: Command): void {
  program
    .command("coin")
    .description("coin words that ought to exist")
    .addOption(
      new Option("--method <name>", "the most probable strings, or a sample of words worth defining")
        .choices(METHODS)
        .default(DEFAULTS.method),
    )
    .option("--n <letters>", `letters of history, 1 to ${LIMITS.n} (likeliest only)`, count, DEFAULTS.n)
    .option("--top <count>", "how many words", count, DEFAULTS.top)
    .option("--seed <text>", "repeat a run (fresh only)")
    .option("--words <file>", "learn from this list, one word a line, instead of SOWPODS (likeliest only)")
    .option("--starts <letters>", "only words that begin so")
    .option("--ends <letters>", "only words that end so")
    .option("--min-length <letters>", `only words at least this long (default: ${DEFAULTS.minLength})`, count)
    .option("--max-length <letters>", "only words at most this long", count)
    .option("--include-real", "keep the list's own words (likeliest only)")
    .option("--json", "print a JSON object for each word")
    .action(printCoinage);
}

async function printCoinage({ words: path, json, ...options }: Flags, command: Command): Promise<void> {
  try {
    // Bad usage is reported before any file is read.
    checkOptions({ ...options, words: path === undefined ? undefined : [] });
  } catch (error) {
    if (error instanceof InputError) command.error(error.message);
    throw error;
  }
  const { coin } = await import("../../engine/coin/index.js");
  const { words, shortfall, seed } = coin({
    ...options,
    words: path === undefined ? undefined : await readWordFile(path),
  });

  for (const coined of words) {
    const detail =
      options.method === "fresh"
        ? coined.parts?.join(" + ")
        : `${(coined.probability * 100).toPrecision(3)}%`;
    await printLine(json ? JSON.stringify(coined) : [coined.word, detail].filter(Boolean).join("\t"));
  }
  if (shortfall) {
    const found = `${words.length} of ${options.top ?? DEFAULTS.top}`;
    printNote(`Too few words fit: found ${found}. ${SHORTFALLS[shortfall]}`);
  }
  if (seed !== undefined && options.seed === undefined && words.length > 0)
    printNote(`To repeat this run, add --seed ${seed}`);
}
