import type { User } from "../../discord/model.js";

const BLURPLE = "#5865f2";
const COLOURS = ["#b8860b", "#c2417e", "#1f8b4c", "#c8571b", "#1a83b0", "#8e53c9", "#128573"];

/** A coloured initial, drawn here so that no picture is fetched. */
export function avatarOf({ name, isBot = false }: Pick<User, "name"> & Partial<User>): string {
  const [initial] = name.toUpperCase();
  const code = initial.codePointAt(0) ?? 0;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
    <rect width="40" height="40" fill="${isBot ? BLURPLE : COLOURS[code % COLOURS.length]}"/>
    <text x="20" y="27" text-anchor="middle" font-family="Arial, sans-serif" font-size="20" font-weight="700" fill="#fff">&#${code};</text>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
