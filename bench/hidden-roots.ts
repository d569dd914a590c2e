// A seeded sample of real roots, and SOWPODS without them. What a root is comes from a fixed list of English
// affixes, so it owes nothing to the affixes that either scoring learns.
import { once } from "../engine/data/load.js";
import { Lexicon, scrabbleLexicon } from "../engine/lexicon/index.js";
import { seededRandom, shuffled } from "../engine/random/seeded.js";
import { basesOf, PREFIXES, SUFFIXES } from "../engine/vocabulary/affixes.js";

const HIDDEN = 1000;
const SHORTEST = 3;
const INFLECTIONS = new Set(["s", "es", "ed", "ing", "ings"]);

interface Family {
  inflections: string[];
  derivatives: string[];
}

/** The words that have an affixed form, and are not one themselves. */
const families = once(() => {
  const lexicon = scrabbleLexicon();
  const byBase = new Map<string, Family>();
  const affixed = new Set<string>();
  function note(base: string, word: string, kind: keyof Family): void {
    if (base.length < SHORTEST || base === word || !lexicon.has(base)) return;
    const family = byBase.get(base) ?? { inflections: [], derivatives: [] };
    family[kind].push(word);
    byBase.set(base, family);
    affixed.add(word);
  }
  for (const word of lexicon) {
    for (let cut = 1; cut < word.length; cut++) {
      const [head, tail] = [word.slice(0, cut), word.slice(cut)];
      if (PREFIXES.has(head)) note(tail, word, "derivatives");
      if (!SUFFIXES.has(tail)) continue;
      for (const base of basesOf(head, tail))
        note(base, word, INFLECTIONS.has(tail) ? "inflections" : "derivatives");
    }
  }
  return [...byBase].filter(([base]) => !affixed.has(base)).sort(([a], [b]) => (a < b ? -1 : 1));
});

/** With their inflections gone too, roots can be found only from derivatives, as "gruntle" is. */
export function hideRoots(seed: string, withInflections: boolean): { roots: Set<string>; lexicon: Lexicon } {
  const eligible = families().filter(([, { derivatives }]) => !withInflections || derivatives.length > 0);
  const sample = shuffled(eligible, seededRandom(seed)).slice(0, HIDDEN);
  const gone = new Set(
    sample.flatMap(([root, { inflections }]) => (withInflections ? [root, ...inflections] : [root])),
  );
  return {
    roots: new Set(sample.map(([root]) => root)),
    lexicon: Lexicon.from([...scrabbleLexicon()].filter((word) => !gone.has(word))),
  };
}
