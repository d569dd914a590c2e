// Every message becomes a request here, so every one is silent and within Discord's limits.
import type { RawFile } from "@discordjs/rest";
import {
  ButtonStyle,
  ComponentType,
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIStringSelectComponent,
  type RESTPatchAPIChannelMessageJSONBody,
} from "discord-api-types/v10";
import { clipped, plainText, shortened } from "./markdown.js";
import type { Attachment, Button, Card, Menu, Message, Row } from "./message.js";

export const LIMITS = {
  text: 2000,
  card: 6000,
  cardTitle: 256,
  cardBody: 4096,
  sectionBody: 1024,
  buttonLabel: 80,
  menuOptions: 25,
  menuText: 100,
  formLabel: 45,
  formHint: 100,
  suggestions: 25,
  nonce: 25,
} as const;

const STYLES = {
  primary: ButtonStyle.Primary,
  success: ButtonStyle.Success,
  danger: ButtonStyle.Danger,
} as const;

export interface Payload {
  body: RESTPatchAPIChannelMessageJSONBody;
  files: RawFile[];
}

/** Every field is always present, so that an edit leaves nothing of the old message behind. */
export function toPayload({ text, card, rows = [], files = [], pingsRoleId }: Message): Payload {
  const overflows = text !== undefined && text.source.length > LIMITS.text;
  const attached: Attachment[] =
    overflows && files.length === 0 ? [{ name: "answer.txt", content: plainText(text) }] : files;
  return {
    body: {
      content: text ? clipped(text, LIMITS.text).source : "",
      embeds: card ? [toEmbed(card)] : [],
      components: rows.map(toActionRow),
      attachments: attached.map(({ name, description }, id) => ({ id, filename: name, description })),
      allowed_mentions: { parse: [], ...(pingsRoleId && { roles: [pingsRoleId] }) },
    },
    files: attached.map(({ name, content }) => ({ name, data: Buffer.from(content) })),
  };
}

function toEmbed(card: Card): APIEmbed {
  const title = clipped(card.title, LIMITS.cardTitle).source;
  const heading = card.heading && shortened(card.heading, LIMITS.cardTitle);
  const footer = card.footer && shortened(card.footer, LIMITS.cardTitle);
  const fields = (card.sections ?? []).map((section) => ({
    name: clipped(section.title, LIMITS.cardTitle).source,
    value: clipped(section.body, LIMITS.sectionBody).source,
  }));
  const used = [title, heading, footer, ...fields.flatMap(({ name, value }) => [name, value])].join(
    "",
  ).length;
  return {
    title,
    description: clipped(card.body, Math.min(LIMITS.cardBody, LIMITS.card - used)).source,
    fields,
    color: card.colour,
    ...(heading && { author: { name: heading } }),
    ...(footer && { footer: { text: footer } }),
  };
}

function toActionRow(row: Row): APIActionRowComponent<APIComponentInMessageActionRow> {
  return {
    type: ComponentType.ActionRow,
    components: Array.isArray(row) ? row.map(toButton) : [toSelect(row)],
  };
}

function toButton({ id, label, emoji, style, disabled }: Button): APIButtonComponent {
  return {
    type: ComponentType.Button,
    custom_id: id,
    label: shortened(label, LIMITS.buttonLabel),
    style: style ? STYLES[style] : ButtonStyle.Secondary,
    disabled,
    ...(emoji && { emoji: { name: emoji } }),
  };
}

function toSelect({ id, placeholder, options, multiple }: Menu): APIStringSelectComponent {
  const shown = options.slice(0, LIMITS.menuOptions);
  return {
    type: ComponentType.StringSelect,
    custom_id: id,
    placeholder: shortened(placeholder, LIMITS.menuText),
    max_values: multiple ? shown.length : 1,
    options: shown.map(({ value, label, description }) => ({
      value,
      label: shortened(label, LIMITS.menuText),
      description: description && shortened(description, LIMITS.menuText),
    })),
  };
}
