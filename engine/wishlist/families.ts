// Stretched spellings as families: "sweeeet" and "sweeeeeeet" are both sweⁿt (Murphy, figure 5).

export interface Wish {
  /** The spelling, or a family's pattern such as "sweⁿt". */
  word: string;
  count: number;
  /** A family's spellings, shortest first. `n` has the length of each stretch: [4] for "sweeeet". */
  family?: { word: string; n: number[]; count: number }[];
}

/** English doubles its letters, so a stretch is three or more. */
const STRETCH = /(\p{L}\p{M}*)\1{2,}/gu;

/** The spelling with each stretch cut down to this many letters. */
export const unstretched = (word: string, n: number): string => word.replace(STRETCH, "$1".repeat(n));

/** A stretched spelling that has no kin stays as it is. */
export function groupFamilies(counts: Iterable<readonly [string, number]>): Wish[] {
  const wishes: Wish[] = [];
  const families = new Map<string, NonNullable<Wish["family"]>>();
  for (const [word, count] of counts) {
    const pattern = word.replace(STRETCH, "$1ⁿ");
    if (pattern === word) {
      wishes.push({ word, count });
      continue;
    }
    const n = Array.from(word.matchAll(STRETCH), ([stretch, letter]) => stretch.length / letter.length);
    const family = families.get(pattern) ?? [];
    family.push({ word, n, count });
    families.set(pattern, family);
  }
  for (const [pattern, family] of families) {
    const count = family.reduce((sum, member) => sum + member.count, 0);
    family.sort((a, b) => a.word.length - b.word.length || (a.word < b.word ? -1 : 1));
    wishes.push(family.length > 1 ? { word: pattern, count, family } : { word: family[0].word, count });
  }
  return wishes;
}
