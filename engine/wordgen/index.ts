import { InputError } from "../errors.js";
import type { DictionaryWarning } from "./dictionary/warnings.js";
import { WordGenerator } from "./generator.js";
import { CALL_LIMITS, toSettings, type GenerateOptions } from "./options.js";
import { checkSize } from "./settings.js";

export interface GeneratedWords {
  /** Distinct, and none in the dictionary. Most probable first in top mode, and otherwise as drawn. */
  words: { word: string; probability: number }[];
  /** The phonemes taken for vowels, whether a header listed them or they were detected. */
  vowels: string[];
  /** Up to 50 of the lines that could not be used, in order. */
  warnings: DictionaryWarning[];
  warningCount: number;
  /** Why there are too few words: the model has no more that fit, or the work ran past its limit. */
  shortfall?: "exhausted" | "bound";
  /** The seed that repeats a random run. */
  seed?: string;
}

/**
 * Makes up words that could belong to a language, given a dictionary's text or a list of its lines or words.
 * Throws an `InputError` for bad options, and for a dictionary that is too long or has no words.
 */
export function generateWords(
  dictionary: string | Iterable<string>,
  options: GenerateOptions = {},
): GeneratedWords {
  const settings = toSettings(options);
  const generator = new WordGenerator(
    [typeof dictionary === "string" ? dictionary : joined(dictionary)],
    settings,
    CALL_LIMITS,
  );
  const { words, shortfall } = generator.generate();
  return {
    words: words.map(({ word, logProbability }) => ({ word, probability: Math.exp(logProbability) })),
    vowels: generator.vowels(),
    warnings: generator.dictionary.warnings.map(({ line, message }) => ({ line, message })),
    warningCount: generator.dictionary.warningCount,
    ...(shortfall && { shortfall }),
    ...(settings.mode === "random" && { seed: settings.seed }),
  };
}

function joined(dictionary: Iterable<string>): string {
  const misuse = "The dictionary must be text, or a list of strings.";
  if (!(Symbol.iterator in Object(dictionary))) throw new InputError(misuse);
  const lines: string[] = [];
  let characters = 0;
  for (const line of dictionary) {
    if (typeof line !== "string") throw new InputError(misuse);
    checkSize((characters += line.length + 1), CALL_LIMITS);
    lines.push(line);
  }
  return lines.join("\n");
}
