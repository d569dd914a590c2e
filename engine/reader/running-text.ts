// Counts the words of running text, and if asked its word pairs, a piece at a time.
import { LONGEST_WORD } from "../lexicon/normalise.js";
import { STOP, type PairCounts } from "./pairs.js";
import { sourceSpelling } from "./spelling.js";
import { Tally } from "./tally.js";

const { raw } = String;

/** A stretch this long with no space in it is cut where it stands, so that it can't fill the memory. */
const LONGEST_STRETCH = 1 << 16;
const SPACE = /[\s\u200b。]/;

/** Most of any English text. It is tried first, because Unicode's classes are several times slower. */
const PLAIN_WORD = raw`[a-z]+(?=[ ,\r\n]|[.;:!?]\s)`;
/** Web and mail addresses, and Discord's mentions and emoji. */
const ADDRESS = raw`(?:[a-z]{2,8}://|www\.)\S+|[\w.+-]{0,64}@[\w-]+(?:\.[\w-]+)*|<a?:\w{1,64}:\d+>|\B:\w{2,64}:\B`;
const LETTERS = raw`[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*`;
const WORD = raw`${LETTERS}(?:['·\p{Join_Control}]${LETTERS})*`;
const TOKEN = new RegExp(raw`(${PLAIN_WORD})|${ADDRESS}|(${WORD})|\p{Sentence_Terminal}`, "gu");

const DIGIT = /\p{Nd}/u;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** The segmenter copies its whole input for every word, so it is shown only this much at once. */
const CLAUSE = /.{1,500}/gu;
const segmenter = new Intl.Segmenter("en", { granularity: "word" });

export class TextCounter {
  readonly #tally = new Tally();
  readonly #pairs: PairCounts | undefined;
  #previous = STOP;
  #unfinished = "";

  constructor(pairs?: PairCounts) {
    this.#pairs = pairs;
  }

  /** Pieces may be cut anywhere, even inside a word. */
  add(piece: string): void {
    let cut = piece.length;
    while (cut > 0 && !SPACE.test(piece[cut - 1])) cut--;
    if (cut === 0 && this.#unfinished.length < LONGEST_STRETCH) {
      this.#unfinished += piece;
      return;
    }
    this.#countText(this.#unfinished + piece.slice(0, cut));
    this.#unfinished = piece.slice(cut);
  }

  finish(): Tally {
    this.#countText(this.#unfinished);
    this.#follow(STOP);
    return this.#tally;
  }

  #countText(typed: string): void {
    // The space lets the last word match as it would with more text after it.
    const text = `${sourceSpelling(typed)} `;
    for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
      const [, plain, word] = match as (string | undefined)[];
      if (plain !== undefined) this.#countWord(plain);
      else if (word === undefined) this.#follow(STOP);
      else if (UNSPACED_SCRIPT.test(word)) this.#countUnspaced(word);
      else this.#countUnlessNumbered(word);
    }
  }

  #countUnspaced(letters: string): void {
    for (const [clause] of letters.matchAll(CLAUSE)) {
      for (const { segment, isWordLike } of segmenter.segment(clause)) {
        if (isWordLike) this.#countUnlessNumbered(segment);
      }
    }
  }

  #countUnlessNumbered(word: string): void {
    if (!DIGIT.test(word)) this.#countWord(word);
  }

  #countWord(word: string): void {
    this.#follow(word.length <= LONGEST_WORD ? 1 + this.#tally.add(word, 1) : STOP);
  }

  #follow(word: number): void {
    if (word !== STOP || this.#previous !== STOP) this.#pairs?.add(this.#previous, word);
    this.#previous = word;
  }
}
