// The chance of each letter after the three before it, in any script: interpolated Kneser-Ney (Chen and Goodman,
// 1998). Words can be taken out again, which lets a small source be tested on its own words.

const HISTORY = 3;
const DISCOUNT = 0.85;
/** The chance left for a letter is shared among this many, as if the script had them. */
const POSSIBLE_LETTERS = 200;
/** Stands before and after a word. No word holds it. */
const EDGE = " ";

/** What has followed one history. For a shorter history, a count is of the longer ones that the letter followed. */
interface Followers {
  total: number;
  counts: Map<string, number>;
}

export class SpellingModel {
  readonly #histories = new Map<string, Followers>();

  /** As measured in V8: about 280 bytes a history, and 40 a follower. */
  get bytes(): number {
    let bytes = 0;
    for (const { counts } of this.#histories.values()) bytes += 280 + 40 * counts.size;
    return bytes;
  }

  /** Counts a word in, or with -1 takes it out. */
  count(word: string, change: 1 | -1): void {
    for (const { letter, histories } of stepsOf(word)) {
      for (const history of histories) {
        let followers = this.#histories.get(history);
        if (!followers) this.#histories.set(history, (followers = { total: 0, counts: new Map() }));
        const before = followers.counts.get(letter) ?? 0;
        followers.total += change;
        if (before + change === 0) followers.counts.delete(letter);
        else followers.counts.set(letter, before + change);
        if (before > 0 && before + change > 0) break;
      }
    }
  }

  knows(letter: string): boolean {
    return this.#histories.get("")?.counts.has(letter) ?? false;
  }

  /** In nats: each letter's surprise, and last the ending's. */
  costsOf(word: string): number[] {
    return stepsOf(word).map(({ letter, histories }) => {
      let chance = 1 / POSSIBLE_LETTERS;
      for (const history of histories.reverse()) {
        const followers = this.#histories.get(history);
        if (!followers?.total) break;
        const own = Math.max(0, (followers.counts.get(letter) ?? 0) - DISCOUNT);
        chance = (own + DISCOUNT * followers.counts.size * chance) / followers.total;
      }
      return -Math.log(chance);
    });
  }
}

/** Each letter and the ending, with its histories from the longest to the empty one. */
function stepsOf(word: string): { letter: string; histories: string[] }[] {
  let histories = [EDGE, ""];
  return Array.from(word + EDGE, (letter) => {
    const step = { letter, histories };
    histories = [...histories.slice(-HISTORY).map((history) => history + letter), ""];
    return step;
  });
}
