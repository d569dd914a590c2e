import type { Button } from "../discord/schemas/components.js";

/** What a button or a menu's option shows. */
export function labelOf({ emoji, label }: Pick<Button, "emoji" | "label">): string {
  return [emoji?.name, label].filter(Boolean).join(" ");
}
