// An option is declared once. That gives Discord its definition, and the handler a checked, typed value.
import {
  ApplicationCommandOptionType as Type,
  type APIApplicationCommandBasicOption,
} from "discord-api-types/v10";
import { md } from "../../messages/kit/markdown.js";
import { Refusal } from "../../messages/kit/refusal.js";
import { listed, numeral } from "../../messages/kit/wording.js";
import { checkedText } from "./text.js";

type Unnamed<Definition> = Definition extends unknown ? Omit<Definition, "name"> : never;

export interface Option<Value> {
  definition: Unnamed<APIApplicationCommandBasicOption>;
  /** Discord's client checks the definition too, but a stale or modified one may send anything. */
  read: (given: unknown, name: string) => Value;
}

export type Options = Record<string, Option<unknown>>;
export type ValuesOf<Declared extends Options> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]["read"]>;
};

export function optional<Value>({ definition, read }: Option<Value>): Option<Value | undefined> {
  return {
    definition: { ...definition, required: false },
    read: (given, name) => (given === undefined ? undefined : read(given, name)),
  };
}

export function integer(description: string, min: number, max: number): Option<number> {
  return {
    definition: { type: Type.Integer, description, required: true, min_value: min, max_value: max },
    read(given, name) {
      if (typeof given === "number" && Number.isInteger(given) && given >= min && given <= max) return given;
      throw new Refusal(md`Give **${name}** a whole number from ${min} to ${numeral(max)}.`);
    },
  };
}

export function text(description: string, maxLength: number): Option<string> {
  return {
    definition: { type: Type.String, description, required: true, max_length: maxLength },
    read: (given, name) => checkedText(given, name, maxLength),
  };
}

export function choice<const Value extends string>(
  description: string,
  values: readonly Value[],
): Option<Value> {
  const choices = values.map((value) => ({ name: value, value }));
  return {
    definition: { type: Type.String, description, required: true, choices },
    read(given, name) {
      const chosen = values.find((value) => value === given);
      if (chosen === undefined) throw new Refusal(md`The choices for **${name}** are ${listed(values)}.`);
      return chosen;
    },
  };
}
