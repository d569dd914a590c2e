// Counts the words and word pairs of any text whose words are spaced, a piece at a time.
import { InputError } from "../errors.js";
import { BOUNDARY, UNKNOWN_WORD, type Followers } from "./bigrams.js";
import { fold } from "./letters.js";
import { compileModel, openModel, type SplitModel, type WordStatistics } from "./model.js";
import { WORD_PATTERN } from "./tokens.js";

/** In UTF-16 units, once folded. Anything longer is taken for unspaced text, and skipped. */
const LONGEST_WORD = 64;
const MOST_WORDS = 2_000_000;
/** Past this many distinct pairs, only those already seen are counted. */
const MOST_PAIRS = 5_000_000;
/** A word list has nothing but words seen once, which says little of how many it lacks. */
const MOST_UNKNOWN = 0.02;
/** How many sightings each distinct follower lends to plain word frequencies (Witten-Bell). */
const SMOOTHING = 3;

const WORD_OR_STOP = new RegExp(`(${WORD_PATTERN})|\\p{Sentence_Terminal}`, "gu");
const SPACE = /[\s,.;:!?\u200b]/;

export class CorpusCounter {
  private readonly numbers = new Map<string, number>();
  private readonly counts = [0, 1];
  private readonly pairCounts: Followers = [];
  private distinctPairs = 0;
  private previous = BOUNDARY;
  private unfinished = "";

  /** Pieces may be cut anywhere, even inside a word. */
  add(piece: string): void {
    const text = this.unfinished + piece;
    let cut = text.length;
    while (cut > 0 && text.length - cut <= LONGEST_WORD && !SPACE.test(text[cut - 1])) cut--;
    this.countText(text.slice(0, cut));
    this.unfinished = text.slice(cut);
  }

  finish(): WordStatistics {
    this.countText(`${this.unfinished}.`);
    if (this.numbers.size === 0) {
      throw new InputError(
        "The corpus has no words to learn from. It needs text with spaces between its words.",
      );
    }
    const total = this.counts.reduce((sum, count) => sum + count);
    const probabilities = this.counts.map((count) => count / total);
    // Good-Turing: new words turn up about as often as words that were seen once.
    const seenOnce = this.counts.filter((count) => count === 1).length;
    probabilities[UNKNOWN_WORD] = Math.min(MOST_UNKNOWN, (seenOnce + 1) / total);
    this.pairCounts.forEach((followers, word) => {
      const whole = this.counts[word] + SMOOTHING * (followers?.size ?? 0);
      followers?.forEach((count, follower) => followers.set(follower, count / whole));
    });
    return { words: ["", "", ...this.numbers.keys()], probabilities, followers: this.pairCounts };
  }

  private countText(text: string): void {
    for (const match of text.matchAll(WORD_OR_STOP)) {
      const word = fold(match.at(1) ?? "");
      const number = word && word.length <= LONGEST_WORD ? this.numberOf(word) : BOUNDARY;
      if (number !== BOUNDARY || this.previous !== BOUNDARY) this.count(number);
    }
  }

  private numberOf(word: string): number {
    const known = this.numbers.get(word);
    if (known !== undefined) return known;
    if (this.numbers.size === MOST_WORDS) {
      throw new InputError(
        `The corpus has over ${MOST_WORDS.toLocaleString("en")} different words. Use less of it.`,
      );
    }
    this.numbers.set(word, this.counts.length);
    return this.counts.push(0) - 1;
  }

  private count(word: number): void {
    this.counts[word]++;
    const followers = (this.pairCounts[this.previous] ??= new Map<number, number>());
    const count = followers.get(word) ?? 0;
    if (count > 0 || this.distinctPairs++ < MOST_PAIRS) followers.set(word, count + 1);
    this.previous = word;
  }
}

export async function trainSplitModel(corpus: AsyncIterable<string> | Iterable<string>): Promise<SplitModel> {
  const counter = new CorpusCounter();
  for await (const piece of corpus) counter.add(piece);
  return openModel(compileModel(counter.finish()));
}
