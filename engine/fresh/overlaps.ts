// Blends whose two words share a sound, as in waffl(e) + (hal)lucinations: "thumb" and "umbrella" make "thumbrella".
import { once } from "../data/load.js";
import type { Filters } from "../markov/filters.js";
import { pick } from "../random/seeded.js";
import type { Candidate, Maker } from "./maker.js";
import { HOSTS, QUALITIES, THINGS } from "./stock.js";

/** A word's last vowels and the consonants after them. */
const RHYME = /[aeiou]+[^aeiouy]+$/;
/** An unstressed "-er" or "-on" is too slight to share: nobody hears "veranda" in "shiveranda". */
const MUMBLED = /[aeiou].*(?:e[lnr]|on|in)$/;
/** Of the host, enough must be left to know it by, and little may be lost. */
const SHORTEST_REST = 4;
const LONGEST_LOSS = 2;

const allBlends = once(() => {
  const hosts = HOSTS.map((host) => host.replace("|", ""));
  return [...THINGS, ...QUALITIES].flatMap((front) => blendsOf(front, hosts));
});

function blendsOf(front: string, hosts: string[]): Candidate[] {
  const rhyme = RHYME.exec(front);
  if (!rhyme || MUMBLED.test(front)) return [];
  const shared = rhyme[0].replace("ck", "c").replace(/(.)\1$/, "$1");
  return hosts.flatMap((host) => {
    const start = host.indexOf(shared);
    if (start < 0 || start > LONGEST_LOSS || /[aeiou]/.test(host.charAt(start - 1))) return [];
    const rest = host.slice(start + shared.length);
    // An "h" would make a new sound of the shared letter.
    if (rest.startsWith("h") || rest.length < SHORTEST_REST) return [];
    const word = (front + rest).replace(/(.)\1\1/, "$1$1").replace("ckc", "ck");
    return [{ word, parts: [front, host] }];
  });
}

export function overlapBlends({ starts, ends }: Filters): Maker {
  const blends = allBlends().filter(({ word }) => word.startsWith(starts) && word.endsWith(ends));
  return (random) => (blends.length > 0 ? structuredClone(pick(blends, random)) : undefined);
}
