// Whether a word's runs of consonants and of vowels are ones that English allows in that place: "str" may
// open a word and "ngth" may close one, but not the reverse. A letter model sees too little to tell.
// Spelling stands in for sound, so silent letters are learnt as clusters like any other.

/** How many words have each cluster, with "<" and ">" for a word's edges: "<str", "e", "ngth>". */
export type ClusterCounts = ReadonlyMap<string, number>;

export interface Cluster {
  start: number;
  end: number;
  /** From 0, for a cluster that a few hundred words have, to 8 for one that none has. */
  oddness: number;
}

const GREATEST_ODDNESS = 8;
const LONGEST_CLUSTER = 10;

export function countClusters(words: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) {
    for (let start = 0; start < word.length;) {
      const end = clusterEnd(word, start);
      const key = keyOf(word, start, end);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      start = end;
    }
  }
  return counts;
}

export function clustersOf(counts: ClusterCounts, word: string): Cluster[] {
  const clusters: Cluster[] = [];
  for (let start = 0; start < word.length;) {
    const end = clusterEnd(word, start);
    const oddness = Math.max(0, GREATEST_ODDNESS - Math.log2(precedents(counts, word, start, end) + 1));
    clusters.push({ start, end, oddness });
    start = end;
  }
  return clusters;
}

function precedents(counts: ClusterCounts, word: string, start: number, end: number): number {
  if (end - start > LONGEST_CLUSTER) return 0;
  let most = counts.get(keyOf(word, start, end)) ?? 0;
  if (isVowel(word, start) || start === 0 || end === word.length) return most;
  // Between vowels, anything that can close one word may meet anything that can open another.
  for (let seam = start + 1; seam < end && most < 2 ** GREATEST_ODDNESS; seam++) {
    const closing = counts.get(`${word.slice(start, seam)}>`) ?? 0;
    const opening = counts.get(`<${word.slice(seam, end)}`) ?? 0;
    most = Math.max(most, Math.min(closing, opening));
  }
  return most;
}

function keyOf(word: string, start: number, end: number): string {
  const letters = word.slice(start, end);
  if (isVowel(word, start)) return letters;
  return `${start === 0 ? "<" : ""}${letters}${end === word.length ? ">" : ""}`;
}

function clusterEnd(word: string, start: number): number {
  const vowels = isVowel(word, start);
  let end = start + 1;
  while (end < word.length && isVowel(word, end) === vowels) end++;
  return end;
}

function isVowel(word: string, index: number): boolean {
  const letter = word[index];
  if (letter === "y") return index > 0 && !"aeiou".includes(word[index - 1]);
  if (letter === "u") return index === 0 || word[index - 1] !== "q";
  return letter === "a" || letter === "e" || letter === "i" || letter === "o";
}
