import { md } from "../../messages/kit/markdown.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { numeral } from "../../messages/kit/wording.js";

/** Postgres stores neither a NUL nor half a surrogate pair, and no control character can be read. */
export const storable = (text: string): string => text.toWellFormed().replace(/[^\P{Cc}\n\t]/gu, "");

/** All text from a user comes through here. `name` is what they know the field as. */
export function checkedText(given: unknown, name: string, maxLength: number): string {
  const text = typeof given === "string" ? storable(given).trim() : "";
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(text)) {
    throw new Refusal(md`There's nothing in **${name}**. Type something there and try again.`);
  }
  // Discord counts code points, so a limit that its client showed as met is met.
  const length = Array.from(text).length;
  if (length > maxLength) {
    throw new Refusal(
      md`Shorten **${name}** to ${numeral(maxLength)} characters. It has ${numeral(length)}.`,
    );
  }
  return text;
}
