import { AllowedMentionsTypes } from "discord-api-types/v10";
import type { AllowedMentions } from "./schemas/message.js";

/** What pings when a post or an edit has no `allowed_mentions`, by the route that it took. */
export const DEFAULT_MENTIONS = {
  channel: { parse: Object.values(AllowedMentionsTypes) },
  interaction: { parse: [AllowedMentionsTypes.User] },
} satisfies Record<string, AllowedMentions>;

/** Whom a message's content pings: user ids, role ids and "everyone". Embeds never ping. */
export function pingsIn(content: string, { parse, users, roles }: AllowedMentions): string[] {
  const allowed = (pattern: RegExp, type: AllowedMentionsTypes, listed?: string[] | null): string[] =>
    Array.from(content.matchAll(pattern), ([, id]) => id).filter(
      (id) => parse?.includes(type) === true || listed?.includes(id),
    );
  const everyone = parse?.includes(AllowedMentionsTypes.Everyone) && /@(everyone|here)/.test(content);
  return [
    ...allowed(/<@!?(\d+)>/g, AllowedMentionsTypes.User, users),
    ...allowed(/<@&(\d+)>/g, AllowedMentionsTypes.Role, roles),
    ...(everyone ? ["everyone"] : []),
  ];
}
