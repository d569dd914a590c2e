import { joined, md, type Markdown } from "./markdown.js";

export const numeral = (count: number): string => count.toLocaleString("en");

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
