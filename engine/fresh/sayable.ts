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
const CLOSE =
  "le|l?(?:[aeiou](?:[lmnptx]|ck|sh|sk|sque)|[ou](?:mp|ff)|[aiou][dlmntvz]e|ow?|oon?|ee[nr]?|e?y|a)";
const HOMELY = new RegExp(
  `^(?:${ONSET})(?:[aeiou]|oo)(?:${BRIDGE}|[bdfglmnpvz])(?:[aeio][bdglmnrt])?(?:${CLOSE})$`,
);

/** Built like "gimmick", "bramble" or "pantaloon": a stressed first syllable, and one or two light ones. */
export const isHomely = (word: string): boolean => HOMELY.test(word) && !/m[ae]n$|ize$/.test(word);
