// Blends whose two words share a sound, as in waffl(e) + (hal)lucinations: "thumb" and "umbrella" make "thumbrella".
import { once } from "../data/load.js";
import type { Filters } from "../markov/filters.js";
import { pick } from "../random/seeded.js";
import type { Candidate, Maker } from "./maker.js";
import { HOSTS, QUALITIES, THINGS } from "./stock.js";

/** A word's last vowels and the consonants after them, leaving out a silent "e". */
const RHYME = /([aeiou]+[^aeiouy]+)e?$/;
/** Of the host, enough must be left to know it by, and little may be lost. */
const SHORTEST_REST = 4;
const LONGEST_LOSS = 3;

const allBlends = once(() => {
  const hosts = HOSTS.map((host) => host.replace("|", ""));
  return [...THINGS, ...QUALITIES].flatMap((front) => blendsOf(front, hosts));
});

function blendsOf(front: string, hosts: string[]): Candidate[] {
  const rhyme = RHYME.exec(front);
  if (!rhyme) return [];
  const shared = rhyme[1].replace("ck", "c").replace(/(.)\1$/, "$1");
  return hosts.flatMap((host) => {
    const start = host.indexOf(shared);
    if (start < 0 || start > LONGEST_LOSS || /[aeiou]/.test(host.charAt(start - 1))) return [];
    const rest = host.slice(start + shared.length);
    // An "h" would make a new sound of the shared letter, and a silent "e" can be dropped only before a vowel.
    const clashes = rest.startsWith("h") || (front.endsWith("e") && !/^[aeiouy]/.test(rest));
    if (clashes || rest.length < SHORTEST_REST) return [];
    const word = (front.replace(/e$/, "") + rest).replace(/(.)\1\1/, "$1$1").replace("ckc", "ck");
    return [{ word, parts: [front, host] }];
  });
}

export function overlapBlends({ starts, ends }: Filters): Maker {
  const blends = allBlends().filter(({ word }) => word.startsWith(starts) && word.endsWith(ends));
  return (random) => (blends.length > 0 ? structuredClone(pick(blends, random)) : undefined);
}
