// Reads training dictionaries in the format of Appendix I of Shcherbakov's "Word Generator" note.
import { InputError } from "../../errors.js";
import { LONGEST_WORD } from "../../lexicon/normalise.js";
import { MARK, Words } from "../words.js";
import { namesPhonemes, readHeader, titled, type Entry, type Keyword } from "./headers.js";
import { forEachLine } from "./lines.js";
import { Orthography } from "./orthography.js";
import { Warnings, type FileWarning } from "./warnings.js";

export interface Dictionary {
  /** Each symbol's letters, decomposed. The mark's are empty. */
  phonemes: string[];
  /** The header that classes each symbol, if any does. */
  declared: (Keyword | undefined)[];
  words: Words;
  /** The words' decomposed spellings. */
  spellings: Set<string>;
  orthography: Orthography;
  warnings: FileWarning[];
  warningCount: number;
}

const MOST_ENTRIES = 500;
const MOST_PHONEMES = 1000;
const LONGEST_LEXEME = 50_000;
/** Besides letters: apostrophes and their stand-ins, the colon of length, hyphens and joiners. */
const LETTER = /^[\p{L}\p{Join_Control}'’‘`´·:\u0f0b-]/u;
const HAS_LETTER = /\p{L}/u;

/** Reads the texts as one dictionary. With `oneLexeme`, each text is a single word with spaces in it. */
export function readDictionary(texts: readonly string[], oneLexeme = false): Dictionary {
  const warnings = new Warnings();
  const { entries, headerLines } = readHeaders(texts, warnings);
  const orthography = new Orthography(entries);
  const classes = new Map(
    entries.filter((entry) => namesPhonemes(entry.keyword)).map((entry) => [entry.text, entry.keyword]),
  );
  const phonemes = [""];
  const symbols = new Map<string, number>();
  const words = new Words();
  const spellings = new Set<string>();

  function symbolOf(phoneme: string): number {
    const known = symbols.get(phoneme);
    if (known !== undefined) return known;
    if (phonemes.length > MOST_PHONEMES) {
      throw new InputError(
        `This has more than ${MOST_PHONEMES} different letters. Use an alphabetic spelling.`,
      );
    }
    symbols.set(phoneme, phonemes.length);
    return phonemes.push(phoneme) - 1;
  }

  function problemWith(word: string, parts: string[]): string | undefined {
    const stray = parts.find((part) => !LETTER.test(part) && !classes.has(part));
    if (stray !== undefined) return adviceOn(stray, word);
    return HAS_LETTER.test(word) || parts.some((part) => classes.has(part))
      ? undefined
      : "It has no letters.";
  }

  texts.forEach((text, file) => {
    const lexeme: string[] = [];
    forEachLine(text, (line, number) => {
      if (headerLines[file].has(number)) return;
      for (const cell of orthography.wordsOf(line)) {
        for (const word of oneLexeme ? cell.split(/\s+/) : [cell]) {
          if (word.length > LONGEST_WORD) {
            warnings.add(file, number, `A word of over ${LONGEST_WORD} characters was skipped.`);
          } else take(withoutEmptyCells(word), number);
        }
      }
    });
    if (lexeme.length > 0) {
      const spelling = lexeme.join(" ");
      if (spelling.length > LONGEST_LEXEME) {
        throw new InputError(
          `A file read as one lexeme may have ${LONGEST_LEXEME.toLocaleString("en")} characters at most.`,
        );
      }
      spellings.add(spelling);
      words.add(orthography.phonemesOf(spelling).map(symbolOf));
    }

    function take(word: string, number: number): void {
      if (word === "" || (!oneLexeme && spellings.has(word))) return;
      const parts = orthography.phonemesOf(word);
      const problem = problemWith(word, parts);
      if (problem) warnings.add(file, number, `${JSON.stringify(word.normalize())} was skipped. ${problem}`);
      else if (oneLexeme) lexeme.push(word);
      else {
        spellings.add(word);
        words.add(parts.map(symbolOf));
      }
    }
  });

  const kept = warnings.inOrder();
  if (words.count === 0) {
    const first =
      kept.length > 0 ? ` Line ${kept[0].line}: ${kept[0].message}` : " Put one word on each line.";
    throw new InputError(`There are no words to learn from.${first}`);
  }
  const declared = phonemes.map((phoneme, symbol) => {
    return (
      classes.get(phoneme) ?? (symbol === MARK || phoneme === "-" || phoneme === " " ? "extra" : undefined)
    );
  });
  return { phonemes, declared, words, spellings, orthography, warnings: kept, warningCount: warnings.count };
}

/** Headers apply wherever they stand, so they are all read first. */
function readHeaders(
  texts: readonly string[],
  warnings: Warnings,
): { entries: Entry[]; headerLines: Set<number>[] } {
  const entries = new Map<string, Entry>();
  const classes = new Map<string, Keyword>();
  const headerLines = texts.map(() => new Set<number>());
  texts.forEach((text, file) => {
    forEachLine(text, (line, number) => {
      const header = readHeader(line);
      if (!header) return;
      headerLines[file].add(number);
      for (const problem of header.problems) warnings.add(file, number, problem);
      for (const entry of header.entries) {
        if (namesPhonemes(entry.keyword)) {
          const first = classes.get(entry.text) ?? entry.keyword;
          if (first !== entry.keyword) {
            warnings.add(
              file,
              number,
              `"${entry.text.normalize()}" is already under ${titled(first)}, and stays there.`,
            );
            continue;
          }
          classes.set(entry.text, first);
        }
        entries.set([entry.keyword, entry.before, entry.text, entry.after].join("\n"), entry);
        if (entries.size > MOST_ENTRIES)
          throw new InputError(`The headers list more than ${MOST_ENTRIES} items.`);
      }
    });
  });
  return { entries: [...entries.values()], headerLines };
}

/** A spreadsheet surrounds a lone column with the separators of empty cells. */
const withoutEmptyCells = (word: string): string => word.replace(/^[,;]+\s*|\s*[,;][,;\s]*$/g, "");

function adviceOn(stray: string, word: string): string {
  if (/^\p{L}+\s*:\s/u.test(word)) {
    return "The headers are Vowels, Consonants, Extra, Ignore, Stop, Reject and Break.";
  }
  if (/^\s/.test(stray)) return "Put one word on each line, and any notes in brackets.";
  if (/^[([{<]/.test(stray)) return "Its bracket is not closed.";
  return `${JSON.stringify(stray)} is not a letter. List it under Extra, Ignore, Stop or Break.`;
}
