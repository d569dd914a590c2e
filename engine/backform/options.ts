// The options of `affixes` and `backform`, and their checks. It loads no engine, so front ends can import it.
import { InputError } from "../errors.js";
import { checkTop, toLetters, type ListingOptions, type OnProgress } from "../listing.js";

/** The first of each is the default. */
export const RANKINGS = ["modularity", "confidence"] as const;
export const SCORINGS = ["roots", "paper"] as const;

export interface AffixOptions extends ListingOptions {
  /** `modularity`, the default, is the plain share. `confidence` is the least that it is likely to be. */
  ranking?: (typeof RANKINGS)[number];
  onProgress?: OnProgress;
}

export interface BackformOptions extends ListingOptions {
  /** `roots`, the default, looks for missing roots. `paper` is Murphy's formula. */
  scoring?: (typeof SCORINGS)[number];
  /** Look only at what this word leaves without an affix, and at the word itself if it is not real. */
  word?: string;
  onProgress?: OnProgress;
}

/** Throws an `InputError` unless `affixes` can act on the options. */
export function checkAffixOptions(options: AffixOptions): Required<Pick<AffixOptions, "ranking" | "top">> {
  const { ranking = RANKINGS[0] } = options;
  if (!RANKINGS.includes(ranking)) throw new InputError(`The ranking must be ${RANKINGS.join(" or ")}.`);
  return { ranking, top: checkTop(options) };
}

/** Throws an `InputError` unless `backform` can act on the options. */
export function checkBackformOptions(
  options: BackformOptions,
): Required<Pick<BackformOptions, "scoring" | "top">> & { word?: string } {
  const { scoring = SCORINGS[0], word } = options;
  if (!SCORINGS.includes(scoring)) throw new InputError(`The scoring must be ${SCORINGS.join(" or ")}.`);
  return { scoring, top: checkTop(options), word: word === undefined ? undefined : toLetters(word) };
}
