// The changes of spelling that a suffix brings, undone and redone.
import { basesOf } from "../vocabulary/affixes.js";
import type { Affix } from "./side.js";

/** Less than this is no root: "sling" is not sle + -ing. */
export const SHORTEST_STEM = 3;

/** The spellings that a word's root could have: without "-ing", "lasing" gives "las" and "lase". */
export function spellingsOf(word: string, { side, letters }: Affix): string[] {
  const stem = side.rest(word, letters.length);
  if (stem.length < SHORTEST_STEM) return [];
  if (side.isFront) return [stem];
  const roots = basesOf(stem, letters);
  // "Panicked" is panic + -ed.
  if (stem.endsWith("ck") && stem.length > 5 && /^[eiy]/.test(letters)) roots.push(stem.slice(0, -1));
  // "Knives" and "leaves" are knife and leaf + -s.
  if (letters === "s" && stem.endsWith("ve")) roots.push(`${stem.slice(0, -2)}fe`, `${stem.slice(0, -2)}f`);
  return roots.filter((root) => root !== word && root.length >= SHORTEST_STEM);
}

/** The stems that a root could become before a suffix. `spellingsOf` says which of them suit which suffix. */
export function stemsOf(root: string): string[] {
  const [head, last] = [root.slice(0, -1), root.slice(-1)];
  const stems = [root, last === "e" ? head : root + last];
  if (last === "y") stems.push(`${head}i`);
  if (last === "c") stems.push(`${root}k`);
  if (/fe?$/.test(root)) stems.push(root.replace(/fe?$/, "ve"));
  return stems;
}
