// Reads training dictionaries in the format of Appendix I of Shcherbakov's "Word Generator" note.
import { InputError } from "../../errors.js";
import { Words } from "../words.js";
import { Alphabet } from "./alphabet.js";
import { takeHeaders } from "./declarations.js";
import type { Keyword } from "./headers.js";
import { plainLines } from "./lines.js";
import { Orthography } from "./orthography.js";
import { problemWith } from "./problems.js";
import { Spellings } from "./spellings.js";
import { Warnings, type FileWarning } from "./warnings.js";

export interface Dictionary {
  /** Each symbol's letters, decomposed. The mark's are empty. */
  phonemes: string[];
  /** The header that classes each symbol, if any does. */
  declared: (Keyword | undefined)[];
  words: Words;
  /** The words' decomposed spellings. */
  spellings: Spellings;
  orthography: Orthography;
  warnings: FileWarning[];
  warningCount: number;
}

const LONGEST_LEXEME = 50_000;
/** The mark, and what no spelling sounds. */
const SIGNS = ["", "-", " "];
/** A spreadsheet surrounds a lone column with the separators of empty cells. */
const EMPTY_CELLS = /^[,;]+\s*|(?<![,;\s])[,;\s]+$/g;

/** Reads the texts as one dictionary. With `oneLexeme`, each text is a single word with spaces in it. */
export function readDictionary(texts: readonly string[], oneLexeme = false): Dictionary {
  const warnings = new Warnings();
  const files = texts.map(plainLines);
  const { entries, classes } = takeHeaders(files, warnings);
  const orthography = new Orthography(entries);
  const alphabet = new Alphabet();
  const words = new Words();
  const spellings = new Spellings();
  const symbols = new Uint16Array(LONGEST_LEXEME);

  function add(spelling: string): void {
    if (spelling.length > LONGEST_LEXEME) {
      throw new InputError(
        `A file read as one lexeme may have ${LONGEST_LEXEME.toLocaleString("en")} characters at most.`,
      );
    }
    if (spelling === "" || !spellings.add(spelling)) return;
    const phonemes = orthography.phonemesOf(spelling);
    for (let place = 0; place < phonemes.length; place++) symbols[place] = alphabet.add(phonemes[place]);
    words.add(symbols, phonemes.length);
  }

  files.forEach((lines, file) => {
    const lexeme: string[] = [];
    lines.forEach((line, index) => {
      const cells = orthography.wordsOf(line);
      for (const cell of oneLexeme ? cells.flatMap((text) => text.split(/\s+/)) : cells) {
        const word = cell.includes(",") || cell.includes(";") ? cell.replace(EMPTY_CELLS, "") : cell;
        if (word === "") continue;
        const problem = problemWith(word, orthography, classes);
        if (problem) warnings.add(file, index + 1, problem);
        else if (oneLexeme) lexeme.push(word);
        else add(word);
      }
    });
    add(lexeme.join(" "));
  });

  const kept = warnings.inOrder();
  if (words.count === 0) {
    const first = kept.length > 0 ? `Line ${kept[0].line}: ${kept[0].message}` : "Put one word on each line.";
    throw new InputError(`There are no words to learn from. ${first}`);
  }
  const { phonemes } = alphabet;
  const declared = phonemes.map(
    (phoneme) => classes.get(phoneme) ?? (SIGNS.includes(phoneme) ? "extra" : undefined),
  );
  return { phonemes, declared, words, spellings, orthography, warnings: kept, warningCount: warnings.count };
}
