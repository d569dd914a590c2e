import { clipped, joined, md, type Markdown } from "./markdown.js";

const NUMERALS = new Intl.NumberFormat("en");

export const numeral = (count: number): string => NUMERALS.format(count);

/** "1 word", "1,200 words". */
export const counted = (count: number, noun: string): string =>
  `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly (Markdown | string)[]): Markdown {
  if (items.length < 2) return joined(items, "");
  return md`${joined(items.slice(0, -1), ", ")} and ${items[items.length - 1]}`;
}

/** A moment that Discord shows as "in 2 minutes", and keeps counting down. */
export const countdown = (time: number): Markdown => md`<t:${Math.ceil(time / 1000)}:R>`;

/** A date and time, which Discord shows in each reader's own zone. */
export const moment = (time: number): Markdown => md`<t:${Math.ceil(time / 1000)}:F>`;

const LONGEST_NAME = 32;

export const nameOf = ({ name }: { name: string }): Markdown => clipped(name, LONGEST_NAME);

/** "Ada, Bo and 5 others". */
export function namesOf(people: readonly { name: string }[], most: number): Markdown {
  if (people.length <= most) return listed(people.map(nameOf));
  return listed([...people.slice(0, most - 1).map(nameOf), `${people.length - most + 1} others`]);
}
