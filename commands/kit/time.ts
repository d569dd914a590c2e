// Options for a time on somebody's wall clock.
import { md } from "../../messages/kit/markdown.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { refined, suggesting, text, type Option } from "./options.js";

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];
const REGIONS = [...new Set(ZONES.map((zone) => zone.split("/")[0]))];

const TIME = /^(?<hours>\d{1,2})(?:[:.h]?(?<minutes>[0-5]\d))?\s*(?:(?<half>[ap])\.?m\.?)?$/;

export const timeOfDay = (description: string): Option<{ hour: number; minute: number }> =>
  refined(text(description, 12), (typed, name) => {
    const parts: Partial<Record<string, string>> = TIME.exec(typed.toLowerCase())?.groups ?? {};
    const hour = Number(parts.hours);
    if (!(parts.half ? hour >= 1 && hour <= 12 : hour <= 23)) {
      throw new Refusal(md`Give **${name}** as 20:00 or 8pm.`);
    }
    const minute = Number(parts.minutes ?? 0);
    return { hour: parts.half ? (hour % 12) + (parts.half === "p" ? 12 : 0) : hour, minute };
  });

export const timeZone = (description: string): Option<string> =>
  suggesting(
    refined(text(description, 60), (typed, name) => {
      const zone = zoneNamed(typed);
      if (zone) return zone;
      throw new Refusal(
        md`I don't know that **${name}**. Type a city and pick from the list, as in Europe/London.`,
      );
    }),
    (typed) => {
      const named = zoneNamed(typed);
      return ZONES.filter((zone) => zone === named || zone.toLowerCase().includes(plain(typed)));
    },
  );

const plain = (typed: string): string => typed.trim().replaceAll(" ", "_").toLowerCase();

/** Takes a zone, or just its city. "BST" and "IST" are refused: Intl would take them for the wrong country. */
function zoneNamed(typed: string): string | undefined {
  const wanted = plain(typed);
  const listed = ZONES.find((zone) => `/${zone.toLowerCase()}`.endsWith(`/${wanted}`));
  // The list has only one name for a city that has had two, such as Kyiv.
  const fullNames = wanted.includes("/") ? [wanted] : REGIONS.map((region) => `${region}/${wanted}`);
  return listed ?? fullNames.map(resolved).find(Boolean);
}

function resolved(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
