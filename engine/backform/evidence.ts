// What each real word says for a root that is missing. A word that already has a real root says little:
// "nations" is nation + -s, so it is no sign of "tions", and "abating" is no sign of "abat".
import type { OnProgress } from "../listing.js";
import { learnFit, type Fit } from "./fit.js";
import type { Morphology } from "./morphology.js";
import type { Derivation, Split } from "./scoring.js";
import type { Affix } from "./side.js";
import { spellingsOf, stemsOf } from "./spellings.js";
import { findTrueAffixes, type Contest } from "./true-affixes.js";

export interface Clue extends Derivation {
  /** From 0 to 1: the affix's fit, times the doubt that the word has a real root already. */
  strength: number;
}

/** A weaker clue is noise. */
const FAINTEST = 0.1;

export class Evidence {
  readonly #morphology: Morphology;
  readonly #contest: Contest;
  readonly #fits = new Map<Affix, Fit>();

  constructor(morphology: Morphology, onProgress?: OnProgress) {
    this.#morphology = morphology;
    this.#contest = findTrueAffixes(morphology, onProgress);
  }

  /** Every way to take a true affix off a word, the best fitting first. */
  splitsOf(word: string): (Split & { fit: number })[] {
    const { front, back } = this.#morphology;
    return [...front.affixesOf(word), ...back.affixesOf(word)]
      .filter((affix) => this.#contest.trueAffixes.has(affix))
      .flatMap((affix) =>
        spellingsOf(word, affix).map((root) => ({ root, affix, fit: this.#fit(affix, word, root) })),
      )
      .filter(({ fit }) => fit >= FAINTEST)
      .sort((a, b) => b.fit - a.fit);
  }

  /** From 0 to 1: how likely it is that the word is not a real word with an affix. */
  doubtOf(word: string): number {
    const { lexicon } = this.#morphology;
    const { explained, trueAffixes } = this.#contest;
    if (lexicon.has(word)) return 1 - (explained.get(word) ?? 0);
    const real = this.splitsOf(word).filter(({ root }) => lexicon.has(root));
    return 1 - Math.max(0, ...real.map(({ affix }) => trueAffixes.get(affix)?.trust ?? 0));
  }

  /** The strongest first, and one from each word. `guest` is a word to count as real. */
  cluesFor(root: string, guest?: string): Clue[] {
    const { front, back } = this.#morphology;
    const clues = new Map<string, Clue>();
    const consider = (from: string, affix: Affix | undefined): void => {
      if (!affix || !this.#contest.trueAffixes.has(affix) || !spellingsOf(from, affix).includes(root)) return;
      const strength = this.#fit(affix, from, root) * this.doubtOf(from);
      if (strength >= (clues.get(from)?.strength ?? FAINTEST)) clues.set(from, { affix, from, strength });
    };
    for (const from of back.wordsExtending(root))
      consider(from, front.affixes.get(back.rest(from, root.length)));
    for (const stem of stemsOf(root)) {
      for (const from of front.wordsExtending(stem))
        consider(from, back.affixes.get(front.rest(from, stem.length)));
    }
    if (guest) for (const { affix } of this.splitsOf(guest)) consider(guest, affix);
    return [...clues.values()].sort((a, b) => b.strength - a.strength);
  }

  #fit(affix: Affix, word: string, root: string): number {
    let fit = this.#fits.get(affix);
    if (!fit) {
      const trueAffix = this.#contest.trueAffixes.get(affix);
      if (!trueAffix) return 0;
      this.#fits.set(affix, (fit = learnFit(affix, trueAffix, this.#morphology.lexicon)));
    }
    return fit(word, root);
  }
}
