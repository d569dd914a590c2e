// A component's custom_id is its route and arguments, joined by colons. It is all that a click needs, so
// buttons outlive every process. Old messages keep their ids: add routes, but never change one.
import { z } from "zod";

/** An optional argument travels as an empty string. */
const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  z.preprocess((text) => (text === "" ? undefined : text), schema.optional());

const count = z.coerce.number().int().nonnegative();

const ROUTES = {
  /** Top, starts, ends, shortest, longest. */
  "coin-more": z.tuple([
    optional(count),
    optional(z.string()),
    optional(z.string()),
    optional(count),
    optional(count),
  ]),
};

export type Route = keyof typeof ROUTES;
export type RouteArguments<Name extends Route> = z.infer<(typeof ROUTES)[Name]>;
export type CustomId<Name extends Route = Route> = `${Name}:${string}`;

export function customId<Name extends Route>(route: Name, ...values: RouteArguments<Name>): CustomId<Name> {
  return `${route}:${values.join(":")}`;
}

/** Gives nothing for an id that no message of ours could have carried. */
export function parseCustomId(id: string): { route: Route; values: RouteArguments<Route> } | undefined {
  const [route, ...texts] = id.split(":");
  if (!isRoute(route)) return undefined;
  const values = ROUTES[route].safeParse(texts).data;
  return values && { route, values };
}

const isRoute = (name: string): name is Route => Object.hasOwn(ROUTES, name);
