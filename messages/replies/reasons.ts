// The engine's opinion of a word, as /isword, /rate and game night all put it.
import type { Opinion } from "../../game/state.js";
import { joined, md, type Markdown } from "../kit/markdown.js";

/** Rounded down, so that nothing implausible shows the pass mark of 50. */
export const outOf100 = ({ plausibility }: Opinion): string => `${Math.floor(plausibility * 100)}/100`;

export const madeOf = ({ parts }: Opinion): string => parts.join(" + ");

/** The word, with the letters at fault in bold and in brackets, which show even where styles don't. */
export function withFaultsMarked({ word, faults }: Opinion): Markdown {
  const marked = faults.map(
    ({ start, end }, index) =>
      md`${word.slice(index === 0 ? 0 : faults[index - 1].end, start)}‹**${word.slice(start, end)}**›`,
  );
  return joined([...marked, word.slice(faults.at(-1)?.end)], "");
}

/** The one reason that says most. */
export function briefReason(opinion: Opinion): Markdown | undefined {
  if (opinion.faults.length > 0) return md`trips at ${withFaultsMarked(opinion)}`;
  if (opinion.parts.length > 0) return md`${madeOf(opinion)}`;
  return opinion.nearest.length > 0 ? md`close to ${opinion.nearest[0]}` : undefined;
}
