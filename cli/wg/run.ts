import { InputError } from "../../engine/errors.js";
import { WordGenerator, type Candidate } from "../../engine/wordgen/generator.js";
import { checkSize, LIMITS, type Settings } from "../../engine/wordgen/settings.js";
import { printLine, printNote } from "../output.js";
import { readTextFile } from "../read-file.js";
import { questionnaire } from "./questionnaire.js";
import {
  formatProbability,
  precisionReport,
  rejectionReport,
  shortfallNote,
  statisticsReport,
} from "./reports.js";

export interface Display {
  byProbability?: boolean;
  showProbability?: boolean;
  markKnown?: boolean;
  html?: boolean;
  json?: boolean;
  precision?: boolean;
  statistics?: boolean;
  verbose?: number;
}

const LINES_A_WRITE = 1000;

export async function runGenerator(paths: string[], settings: Settings, display: Display): Promise<void> {
  const { verbose = 0 } = display;
  const generator = await load(paths, settings);
  const { warnings, warningCount } = generator.dictionary;
  for (const { file, line, message } of warnings) printNote(`${paths[file]}, line ${line}: ${message}`);
  if (warningCount > warnings.length) printNote(`There are ${warningCount - warnings.length} more warnings.`);
  if (verbose >= 1) printNote(`Vowels: ${generator.vowels().join(", ") || "none found"}`);
  if (verbose >= 2 || display.statistics) printNote(statisticsReport(generator.statistics(), settings.n));

  const { words, shortfall, rejections } = generator.generate();
  if (display.byProbability) words.sort((one, other) => other.logProbability - one.logProbability);
  else {
    // One fixed collation, so that a seed gives the same page in every locale.
    const { compare } = new Intl.Collator("en");
    words.sort((one, other) => compare(one.word, other.word));
  }
  const lines = display.html
    ? questionnaire(words, display, paths)
    : words.map((word) => lineOf(word, display));
  for (let start = 0; start < lines.length; start += LINES_A_WRITE) {
    await printLine(lines.slice(start, start + LINES_A_WRITE).join("\n"));
  }

  if (verbose >= 1 && settings.mode === "random") {
    printNote(`${rejectionReport(rejections)}\nTo repeat this run, add -r ${settings.seed}`);
  }
  if (shortfall) printNote(shortfallNote(shortfall, words.length, settings));
  if (display.precision) printNote(precisionReport(generator.precision()));
}

async function load(paths: string[], settings: Settings): Promise<WordGenerator> {
  const texts: string[] = [];
  let characters = 0;
  for (const path of paths) {
    let text = "";
    for await (const chunk of readTextFile(path)) {
      checkSize((characters += chunk.length), LIMITS);
      text += chunk;
    }
    texts.push(text);
  }
  try {
    return new WordGenerator(texts, settings, LIMITS);
  } catch (cause) {
    if (cause instanceof InputError) throw new InputError(`${paths.join(", ")}: ${cause.message}`, { cause });
    throw cause;
  }
}

function lineOf({ word, logProbability, isKnown }: Candidate, display: Display): string {
  if (display.json) return JSON.stringify({ word, probability: Math.exp(logProbability), isKnown });
  const mark = display.markKnown && isKnown ? "#" : "";
  return word + mark + (display.showProbability ? `(${formatProbability(logProbability)})` : "");
}
