import { Routes } from "discord.js";
import { expect, it } from "vitest";
import { localDiscord } from "../bots.js";

const x = (length) => "x".repeat(length);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(`n${index}`));
const slash = (name, parts) => ({ name, description: "d", ...parts });
const option = (name, parts) => slash(name, { type: 3, ...parts });
const withOptions = (...options) => [slash("a", { options })];
const choices = (count) => times(count, (name) => ({ name, value: name }));

async function registry() {
  const { discord, rest, advance } = await localDiscord();
  const register = (body) => rest.put(Routes.applicationCommands(discord.applicationId), { body });
  return { discord, rest, advance, register };
}

it.each([
  ["slash commands", 100, (size) => times(size, slash)],
  ["message commands", 15, (size) => times(size, (name) => ({ type: 3, name }))],
  ["a name", 32, (size) => [slash(x(size))]],
  ["a description", 100, (size) => [slash("a", { description: x(size) })]],
  ["options", 25, (size) => withOptions(...times(size, option))],
  ["choices", 25, (size) => withOptions(option("b", { choices: choices(size) }))],
  ["a string option", 6000, (size) => withOptions(option("b", { max_length: size }))],
])("limits %s to %i", async (_name, limit, listOf) => {
  const { register } = await registry();
  await register(listOf(limit));
  await expect(register(listOf(limit + 1))).rejects.toMatchObject({ code: 50035 });
});

const LONG_CHOICES = times(25, (name) => ({ name: x(100), value: name.padEnd(100) }));

it.each([
  ["must be lower case", [slash("Tea")]],
  ["must be 1 to 32 letters", [slash("green tea")]],
  ["has a repeated name", [slash("a"), slash("a")]],
  ["required options first", withOptions(option("b"), option("c", { required: true }))],
  ["has choices and autocomplete", withOptions(option("b", { choices: choices(1), autocomplete: true }))],
  ["mixes subcommands with options", withOptions(option("b", { type: 1 }), option("c"))],
  ["nests its options wrongly", withOptions(option("b", { type: 2, options: [option("c", { type: 2 })] }))],
  ["don't fit its type", withOptions(option("b", { min_value: 1 }))],
  ["at most 8000 characters", withOptions(...times(2, (name) => option(name, { choices: LONG_CHOICES })))],
  ["must be empty in a context menu", [slash("a", { type: 3 })]],
])("refuses a list that breaks the rule: %s", async (reason, list) => {
  const { discord, register } = await registry();
  await expect(register(list)).rejects.toThrow(reason);
  expect(discord.commands).toEqual([]);
});

it("replaces the whole list, and counts only new commands towards 200 a day", async () => {
  const { discord, register, advance } = await registry();
  const hundred = (prefix) => times(100, (name) => slash(prefix + name));
  for (const prefix of ["a", "a", "b", "b"]) await register(hundred(prefix));
  await expect(register([slash("c")])).rejects.toMatchObject({ code: 30034 });
  advance(86_400_000);
  await register([slash("c")]);
  expect(discord.commands).toMatchObject([{ name: "c" }]);
});

it("refuses to register in a server that the bot is not in", async () => {
  const { discord, rest } = await registry();
  const route = Routes.applicationGuildCommands(discord.applicationId, "1");
  await expect(rest.put(route, { body: [] })).rejects.toMatchObject({ code: 50001 });
});
