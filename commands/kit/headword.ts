import { isDefinable, LONGEST } from "../../messages/dictionary/forms.js";
import { md } from "../../messages/kit/markdown.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { line, refined, type Option } from "./options.js";

/** The one spelling under which the dictionary keeps a word. */
export const spelt = (typed: string): string =>
  typed.trim().toLowerCase().normalize("NFC").replaceAll("’", "'");

export function checkedHeadword(typed: string): string {
  const word = spelt(typed);
  if (isDefinable(word)) return word;
  throw new Refusal(
    md`Give me a word or short phrase: up to ${LONGEST.word} letters, digits, spaces, hyphens and apostrophes.`,
  );
}

export const headword = (description: string): Option<string> =>
  refined(line(description, LONGEST.word), checkedHeadword);
