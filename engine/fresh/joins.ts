// Makers that join two pieces: compounds (stove + bed), blends (shark + [tor]nado) and affixed words.
import { once } from "../data/load.js";
import type { Filters } from "../markov/filters.js";
import { pick } from "../random/seeded.js";
import type { Candidate, Maker } from "./maker.js";
import { GENERIC_THINGS, HOSTS, PREFIXES, QUALITIES, SUFFIXES, THINGS } from "./stock.js";

/** The letters that go into the word, and what they are called in its `parts`. */
interface Piece {
  letters: string;
  name: string;
}

const whole = (word: string): Piece => ({ letters: word, name: word });

const pieces = once(() => ({
  fronts: [...THINGS, ...QUALITIES].map(whole),
  monosyllables: [...THINGS, ...QUALITIES]
    .filter((word) => /^[^aeiouy]*[aeiou]+[^aeiouy]*(?:(?<![^aeiou]l)e)?$/.test(word))
    .map(whole),
  qualities: QUALITIES.map(whole),
  things: THINGS.map(whole),
  oddities: THINGS.filter((thing) => !GENERIC_THINGS.includes(thing)).map(whole),
  prefixes: PREFIXES.map((letters) => ({ letters, name: `${letters}-` })),
  suffixes: SUFFIXES.map((letters) => ({ letters, name: `-${letters}` })),
  tails: HOSTS.filter((host) => host.includes("|")).map((host) => ({
    letters: host.split("|")[1],
    name: host.replace("|", ""),
  })),
}));

export const thingCompounds = (filters: Filters): Maker =>
  joiner(pieces().things, pieces().oddities, filters);
export const qualityCompounds = (filters: Filters): Maker =>
  joiner(pieces().qualities, pieces().things, filters);
export const tailBlends = (filters: Filters): Maker =>
  joiner(pieces().monosyllables, pieces().tails, filters);
export const suffixed = (filters: Filters): Maker => joiner(pieces().fronts, pieces().suffixes, filters);
export const prefixed = (filters: Filters): Maker => joiner(pieces().prefixes, pieces().things, filters);

function joiner(allFronts: Piece[], allBacks: Piece[], { starts, ends }: Filters): Maker {
  const fronts = orElse(
    allFronts.filter(({ letters }) => letters.startsWith(starts)),
    starts,
  );
  const backs = orElse(
    allBacks.filter(({ letters }) => letters.endsWith(ends)),
    ends,
  );
  return (random) =>
    fronts.length > 0 && backs.length > 0 ? join(pick(fronts, random), pick(backs, random)) : undefined;
}

/** Where no piece has the letters that were asked for, they can be a piece themselves, if they make a syllable. */
function orElse(found: Piece[], letters: string): Piece[] {
  return found.length === 0 && letters.length >= 3 && /[aeiouy]/.test(letters) ? [whole(letters)] : found;
}

function join(front: Piece, back: Piece): Candidate | undefined {
  const isSuffix = back.name.startsWith("-") && /^[aeiou]/.test(back.letters);
  const stem = isSuffix ? stemBeforeVowel(front.letters) : front.letters;
  if (front.name === back.name || isAwkward(stem, back.letters, isSuffix)) return undefined;
  return { word: stem + back.letters, parts: [front.name, back.name] };
}

/** As in "fudging" and "napping". */
function stemBeforeVowel(word: string): string {
  if (/^[^aeiou]*[aeiou][bdgmnpt]$/.test(word)) return word + word.slice(-1);
  return word.replace(/(?<=[^aeiou])[ey]$/, "");
}

/** Seams that hide where the pieces meet: "toastiger", "cathat", "snackeel", "teaology". */
function isAwkward(front: string, back: string, isSuffix: boolean): boolean {
  const seam = `${front.slice(-1)}|${back[0]}`;
  return isSuffix ? /[aeiouy]\|/.test(seam) : /(.)\|\1|[cgpstw]\|h|\|[aeiou]/.test(seam);
}
