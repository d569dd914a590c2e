import { InputError } from "../errors.js";
import { LONGEST_WORD, normaliseWord, WORD_CHARACTERS } from "../lexicon/normalise.js";
import { splitLines } from "./lines.js";

/** What a spreadsheet puts around a lone column: quotes, and the separators of empty cells. */
const LONE_CELL = /^[\s,;]*"?([^",;]*)"?[\s,;]*$/;

/**
 * Reads a list with one word a line, and gives its distinct words, normalised. Blank lines and lines that
 * begin with "#" are skipped. Anything else is refused with its line number rather than guessed at.
 */
export async function readWordList(text: AsyncIterable<string>): Promise<string[]> {
  const words = new Set<string>();
  let lineNumber = 0;
  for await (const line of splitLines(text)) {
    lineNumber++;
    const content = line.trim();
    if (content.startsWith("#")) continue;
    if (content.length > LONGEST_WORD) {
      throw new InputError(
        `Line ${lineNumber} is over ${LONGEST_WORD} characters long. Put one word on each line.`,
      );
    }
    const word = normaliseWord(LONE_CELL.exec(content)?.[1] ?? content);
    if (word === "") continue;
    if (!WORD_CHARACTERS.test(word) || !/\p{L}/u.test(word)) {
      throw new InputError(
        `Line ${lineNumber} is not a single word: ${JSON.stringify(content)}. ` +
          "Put one word on each line, with no counts or other columns.",
      );
    }
    words.add(word);
  }
  if (words.size === 0) throw new InputError("There are no words in this list.");
  return [...words];
}
