import { z } from "zod";
import { lengthOf, trimmed } from "./common.js";

const TOTAL_LIMIT = 6000;

const link = z.url({ protocol: /^https?$/ }).max(2048);
const imageUrl = z.url({ protocol: /^(https?|attachment)$/ }).max(2048);
const image = z.object({ url: imageUrl });

const embed = z
  .object({
    title: trimmed(0, 256).nullish(),
    description: trimmed(0, 4096).nullish(),
    url: link.nullish(),
    color: z.int().min(0).max(0xffffff).nullish(),
    timestamp: z.iso.datetime({ offset: true }).nullish(),
    author: z.object({ name: trimmed(1, 256), url: link.nullish(), icon_url: imageUrl.nullish() }).nullish(),
    footer: z.object({ text: trimmed(1, 2048), icon_url: imageUrl.nullish() }).nullish(),
    image: image.nullish(),
    thumbnail: image.nullish(),
    fields: z
      .array(z.object({ name: trimmed(1, 256), value: trimmed(1, 1024), inline: z.boolean().nullish() }))
      .max(25)
      .nullish(),
  })
  .refine((parts) => sizeOf(parts) > 0 || Boolean(parts.image ?? parts.thumbnail), "must not be empty");

export type Embed = z.infer<typeof embed>;

interface CountedParts {
  title?: string | null;
  description?: string | null;
  author?: { name: string } | null;
  footer?: { text: string } | null;
  fields?: { name: string; value: string }[] | null;
}

function sizeOf({ title, description, author, footer, fields }: CountedParts): number {
  const fieldTexts = (fields ?? []).flatMap(({ name, value }) => [name, value]);
  return lengthOf([title, description, author?.name, footer?.text, ...fieldTexts].join(""));
}

export const embeds = z
  .array(embed)
  .max(10)
  .refine(
    (all) => all.reduce((total, one) => total + sizeOf(one), 0) <= TOTAL_LIMIT,
    `must hold at most ${TOTAL_LIMIT} characters in all`,
  );
