// Keith's problem 2: an upper word of 10 letters over a lower word of 15 makes a 5×5 square. Which pairs make
// the most words of its ten rows and columns? He tries every pair. This is as exact, but scores 32 lower words
// at a time as bits, and skips those whose rows leave the columns too much to make up.
import type { OnProgress } from "../listing.js";
import { columnSets, groupByRows, realRows, SIDE, upperKey, type ColumnSets } from "./square-tables.js";

export interface Pair {
  upper: string;
  lower: string;
  count: number;
}

export interface SquareSearch {
  fiveLetterWords: readonly string[];
  /** Equal squares are ranked by their place in `uppers`, and then in `lowers`. All words are in a to z. */
  uppers: readonly string[];
  lowers: readonly string[];
  top: number;
  /** May this pair be listed? One that may not is still counted. */
  accepts?: (upper: string, lower: string) => boolean;
  onProgress?: OnProgress;
}

export interface BestPairs {
  pairs: Pair[];
  /** The highest count of any pair, and how many pairs reach it. */
  best: number;
  tied: number;
}

const UPPERS_BETWEEN_REPORTS = 512;

export function searchSquares(search: SquareSearch): BestPairs {
  const { fiveLetterWords, uppers, lowers, top, accepts = () => true, onProgress } = search;
  const fives = new Set(fiveLetterWords);
  const { places, groupStarts } = groupByRows(lowers, fives);
  const sets = columnSets(fiveLetterWords, lowers, places);
  const byCount = Array.from({ length: 2 * SIDE + 1 }, (): Pair[] => []);
  let best = 0;
  let tied = 0;
  /** The least count that can still enter the top, given that a later pair loses a tie. */
  let entry = 0;
  let entered = 0;

  for (const [index, upper] of uppers.entries()) {
    if (index % UPPERS_BETWEEN_REPORTS === 0) onProgress?.(index / uppers.length);
    const upperRows = realRows(upper, fives);
    const finds: { index: number; count: number }[] = [];
    for (let lowerRows = 0; lowerRows + 1 < groupStarts.length; lowerRows++) {
      const rows = upperRows + lowerRows;
      const needed = Math.min(entry, best) - rows;
      if (needed > SIDE) continue;
      const [start, end] = [groupStarts[lowerRows], groupStarts[lowerRows + 1]];
      scanColumns(sets, upper, start, end, needed, (place, columns) => {
        if (places[place] >= 0) finds.push({ index: places[place], count: rows + columns });
      });
    }

    for (const { index, count } of finds.sort((a, b) => a.index - b.index)) {
      if (count > best) [best, tied] = [count, 0];
      if (count === best) tied++;
      if (count < entry || !accepts(upper, lowers[index])) continue;
      byCount[count].push({ upper, lower: lowers[index], count });
      for (entered++; entered >= top; entry++) entered -= byCount[entry].length;
    }
  }
  return { pairs: byCount.reverse().flat().slice(0, top), best, tied };
}

/** Visits each place, in the blocks from `start` up to `end`, that makes at least `needed` columns words. */
function scanColumns(
  { bits, starts }: ColumnSets,
  upper: string,
  start: number,
  end: number,
  needed: number,
  visit: (place: number, columns: number) => void,
): void {
  const first = starts[upperKey(upper, 0)];
  const second = starts[upperKey(upper, 1)];
  const third = starts[upperKey(upper, 2)];
  const fourth = starts[upperKey(upper, 3)];
  const fifth = starts[upperKey(upper, 4)];
  for (let block = start; block < end; block++) {
    // Two full adders and a half adder sum the five columns, in binary, for each of 32 lower words.
    const a = bits[first + block];
    const b = bits[second + block];
    const c = bits[third + block];
    const d = bits[fourth + block];
    const e = bits[fifth + block];
    const partial = a ^ b ^ c;
    const firstCarry = (a & b) | (c & (a ^ b));
    const secondCarry = (d & e) | (partial & (d ^ e));
    const ones = partial ^ d ^ e;
    const twos = firstCarry ^ secondCarry;
    const fours = firstCarry & secondCarry;
    for (let enough = atLeast(needed, ones, twos, fours); enough !== 0; enough &= enough - 1) {
      const bit = 31 - Math.clz32(enough & -enough);
      visit(block * 32 + bit, ((ones >>> bit) & 1) + 2 * ((twos >>> bit) & 1) + 4 * ((fours >>> bit) & 1));
    }
  }
}

function atLeast(needed: number, ones: number, twos: number, fours: number): number {
  if (needed === 5) return fours & ones;
  if (needed === 4) return fours;
  if (needed === 3) return fours | (twos & ones);
  if (needed === 2) return fours | twos;
  return needed === 1 ? fours | twos | ones : ~0;
}
