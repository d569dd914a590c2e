// A modal. Discord draws no markdown in one, so its text is plain.
import {
  ComponentType,
  TextInputStyle,
  type APIModalInteractionResponseCallbackData,
} from "discord-api-types/v10";
import type { CustomId } from "./custom-id.js";
import { shortened } from "./markdown.js";
import { LIMITS } from "./payload.js";

export interface Form {
  id: CustomId;
  title: string;
  fields: Field[];
}

export interface Field {
  name: string;
  label: string;
  hint?: string;
  maxLength: number;
  value?: string;
  isOptional?: boolean;
}

/** A longer answer gets a box of several lines. */
const LONGEST_LINE = 60;

export function toModal({ id, title, fields }: Form): APIModalInteractionResponseCallbackData {
  return {
    custom_id: id,
    title: shortened(title, LIMITS.formLabel),
    components: fields.map(({ name, label, hint, maxLength, value, isOptional }) => ({
      type: ComponentType.Label,
      label: shortened(label, LIMITS.formLabel),
      description: hint && shortened(hint, LIMITS.formHint),
      component: {
        type: ComponentType.TextInput,
        custom_id: name,
        style: maxLength > LONGEST_LINE ? TextInputStyle.Paragraph : TextInputStyle.Short,
        max_length: maxLength,
        required: !isOptional,
        ...(value && { value: Array.from(value).slice(0, maxLength).join("") }),
      },
    })),
  };
}
