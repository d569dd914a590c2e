// Makers that join two pieces: compounds (stove + bed), blends (shark + [tor]nado) and affixed words.
import { unpackText } from "../data/tables.js";
import { loadTables, once } from "../data/load.js";
import type { Filters } from "../markov/filters.js";
import { pick } from "../random/seeded.js";
import type { Candidate, Maker } from "./maker.js";
import { CHARACTERS, HOSTS, OBJECTS, PREFIXES, QUALITIES, SUFFIXES, THINGS } from "./stock.js";

/** The letters that go into the word, and what they are called in its `parts`. */
interface Piece {
  letters: string;
  name: string;
}

/** With fewer pieces than this to choose from, the words grow monotonous. */
const FEWEST_PIECES = 4;

const whole = (word: string): Piece => ({ letters: word, name: word });

const pieces = once(() => ({
  // Without its silent "e", a short word is lost: nobody sees the scone in "sconitis".
  stems: [...THINGS, ...QUALITIES].filter((word) => !/[aeiou][^aeiou]?e$/.test(word)).map(whole),
  monosyllables: [...THINGS, ...QUALITIES]
    .filter((word) => /^[^aeiouy]*[aeiou]+[^aeiouy]*(?:(?<![^aeiou]l)e)?$/.test(word))
    .map(whole),
  qualities: QUALITIES.map(whole),
  things: THINGS.map(whole),
  objects: OBJECTS.map(whole),
  characters: CHARACTERS.map(whole),
  prefixes: PREFIXES.map((letters) => ({ letters, name: `${letters}-` })),
  suffixes: SUFFIXES.map((letters) => ({ letters, name: `-${letters}` })),
  tails: HOSTS.filter((host) => host.includes("|")).map((host) => ({
    letters: host.split("|")[1],
    name: host.replace("|", ""),
  })),
}));

/** Everyday nouns, for filters that leave too little of the stock. */
const spares = once(() => unpackText(loadTables<{ words: Uint8Array }>("fresh-spares").words).split("\n"));

export const characterCompounds = (filters: Filters): Maker =>
  joiner(pieces().objects, pieces().characters, filters);
export const qualityCompounds = (filters: Filters): Maker =>
  joiner(pieces().qualities, pieces().things, filters);
export const tailBlends = (filters: Filters): Maker =>
  joiner(pieces().monosyllables, pieces().tails, filters);
export const suffixed = (filters: Filters): Maker => joiner(pieces().stems, pieces().suffixes, filters);
export const prefixed = (filters: Filters): Maker => joiner(pieces().prefixes, pieces().things, filters);

/** Three pieces or more, as in "grumblewafflegoblin", for when two can't be long enough. */
export function stacked({ starts, ends, minLength }: Filters): Maker {
  const { qualities, objects, characters, tails } = pieces();
  const fronts = choices(qualities, starts, "startsWith");
  const backs = choices([...characters, ...tails], ends, "endsWith");
  return (random) => {
    if (fronts.length === 0 || backs.length === 0) return undefined;
    const back = pick(backs, random);
    const front = pick(fronts, random);
    const parts = [front.name];
    let word = front.letters;
    do {
      const { letters } = pick(objects, random);
      if (isAwkward(word, letters, false) || parts.includes(letters)) return undefined;
      parts.push(letters);
      word += letters;
    } while (word.length + back.letters.length < minLength);
    if (isAwkward(word, back.letters, false)) return undefined;
    return { word: word + back.letters, parts: [...parts, back.name] };
  };
}

function joiner(allFronts: Piece[], allBacks: Piece[], { starts, ends }: Filters): Maker {
  const fronts = choices(allFronts, starts, "startsWith");
  const backs = choices(allBacks, ends, "endsWith");
  return (random) =>
    fronts.length > 0 && backs.length > 0 ? join(pick(fronts, random), pick(backs, random)) : undefined;
}

/** The pieces that have the letters. Where few do, spare words help out, as do the letters if they make a syllable. */
function choices(all: Piece[], letters: string, test: "startsWith" | "endsWith"): Piece[] {
  const found = all.filter((piece) => piece.letters[test](letters));
  if (found.length >= FEWEST_PIECES) return found;
  const words = spares().filter((word) => word[test](letters));
  const isSyllable = letters.length >= 3 && /[aeiouy]/.test(letters);
  return [...found, ...(isSyllable && found.length === 0 ? [letters, ...words] : words).map(whole)];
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

/** Seams that hide where the pieces meet: "toastiger", "cathat", "snackeel", "fishshack", "teaology". */
function isAwkward(front: string, back: string, isSuffix: boolean): boolean {
  if (front.endsWith(back.slice(0, 2))) return true;
  const seam = `${front.slice(-1)}|${back[0]}`;
  return isSuffix ? /[aeiouy]\|/.test(seam) : /(.)\|\1|[cgpstw]\|h|\|[aeiou]/.test(seam);
}
