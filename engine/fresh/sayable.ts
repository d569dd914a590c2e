// Three tests of whether a reader can say a string at first sight, from the mildest to the strictest.

const DIGRAPH = /t?ch|sh|th|ph|ck|ng(?!$)|dg|ght|mb|ll|ss|ff|zz/g;

/** Spells each consonant with one letter, so that they can be counted. */
const soundsOf = (word: string): string => word.replace(DIGRAPH, (digraph) => digraph[0].toUpperCase());

/** For a word of known parts: no heap of vowels or consonants, and no stutter such as "rere". */
export const hasNoStumble = (word: string): boolean =>
  !/(?![ei]ou)[aeiou]{3}|[^aeiouy]{4}|(..)\1/.test(soundsOf(word));

/** For a word with no parts to lean on: fewer clusters still, and nothing that passes for an inflection. */
export const isSmooth = (word: string): boolean =>
  !/[^aeiouy]{2}[^aeiouylr]|[aeiou]{2}.*[aeiou]{2}|(?:[^su]s|ed|ing|ly)$/.test(soundsOf(word));

const ONSET = "[bcfgps]l|[bcdfgpt]r|s[cknmptw]|s[pt]r|s?qu|[cstw]h|tw|[bcdfghjklmnprstvwyz]";
const BRIDGE = "bb|dd|ff|gg|ll|mm|nn|pp|rr|ss|tt|zz|ck|m[bp]|n[dgkt]|[lr][bdgkmptv]|rn|s[kpt]|[cst]h|dg";
const LIGHT_CLOSE = "le|l?et|l?ock|l?ow|l?e?y|el|o|oon|um|ump|[aio]x|i[cs]k|ery|rel";
const GRAND_CLOSE = "[aeio][bdglmnrt](?:oon|eer|oo|o)";
const HOMELY = new RegExp(`^(?:${ONSET})(?:[aeiou]|oo)(?:${BRIDGE})(?:${LIGHT_CLOSE}|${GRAND_CLOSE})$`);

/** Built like "gimmick", "bramble" or "pantaloon": a short, stressed first syllable, and a playful close. */
export const isHomely = (word: string): boolean => HOMELY.test(word);
