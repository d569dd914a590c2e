// Drops the word pairs that tell the splitter least.
import type { WordStatistics } from "../../engine/split/model.js";

/** A pair's gain is how often it is met, times the nats that knowing it then saves. */
export function prunePairs(
  { probabilities, followers }: Omit<WordStatistics, "words">,
  leastGain: number,
): void {
  followers.forEach((shares, previous) => {
    if (!shares) return;
    let rest = 1;
    for (const share of shares.values()) rest -= share;
    if (rest <= 0) throw new Error(`The followers of word ${previous} leave no probability for other words.`);
    for (const [word, share] of shares) {
      const saving = Math.log(1 + share / (rest * probabilities[word]));
      if (probabilities[previous] * share * saving < leastGain) shares.delete(word);
    }
  });
}
