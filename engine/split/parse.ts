/** A parse of the run so far, by its last word. */
export interface Parse {
  word: number;
  start: number;
  cost: number;
  previous: Parse | undefined;
  /** The best other way to reach this word, and how much more it costs. */
  rival: Parse | undefined;
  rivalMargin: number;
  /** The next in the list of parses that end at the same letter. */
  next: Parse | undefined;
}

export function parseOf(
  word: number,
  start: number,
  cost: number,
  previous: Parse | undefined,
  rival: Parse | undefined,
  rivalMargin: number,
): Parse {
  return { word, start, cost, previous, rival, rivalMargin, next: undefined };
}

/** The words of a parse, first to last. */
export function wordsOf(last: Parse | undefined): Parse[] {
  const words: Parse[] = [];
  for (let parse = last; parse?.previous; parse = parse.previous) words.push(parse);
  return words.reverse();
}
