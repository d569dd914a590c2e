import { expect, it } from "vitest";
import { cafe, puppet } from "../bots.js";

it.each([
  ["/echo text:green tea delay-ms:5", { text: "green tea", "delay-ms": 5 }],
  ["/ECHO  green tea  Private: TRUE ", { text: "green tea", private: true }],
  ["/echo private:false text:note: at 10:30", { private: false, text: "note: at 10:30" }],
  ["/order tea size:A pot", { size: "pot" }],
  ["/order tea oolong size:cup", { leaf: "oolong", size: "cup" }],
])("reads %s", async (line, values) => {
  const { ann, receive } = await puppet();
  const { data } = (await receive(ann.type(line))).options;
  const given = (data[0].options ?? data).map(({ name, value }) => [name, value]);
  expect(Object.fromEntries(given)).toEqual(values);
});

it.each([
  ["/echo", "/echo needs text (What to say)."],
  ["/echo txet:hi", '/echo has no option "txet". It takes text, delay-ms or private.'],
  ["/echo text:a text:b", "text is given twice."],
  ["/echo a delay-ms:1.5", 'delay-ms must be a whole number, not "1.5".'],
  ["/echo a delay-ms:901", "delay-ms must be from 0 to 900."],
  ["/echo a private:maybe", "private must be true or false."],
  [`/echo ${"x".repeat(201)}`, "text takes at most 200 characters, not 201."],
  ["/order", "/order needs one of its subcommands: tea or round."],
  ["/order tea size:bucket", "size must be A cup or A pot."],
  ["/order round team:cooks", "team must be @everyone or @players."],
  ["/board now", '/board has no place for "now". It takes no options.'],
  ["/count missing.txt", 'There is no file called "missing.txt" to attach.'],
  ["/close", "You can't use /close here."],
])("objects to a mistake (%#) in a sentence", async (line, sentence) => {
  const { ann } = await puppet();
  expect(() => ann.type(line)).toThrow(sentence);
});

it.each([
  ["/", ["/board ", "/count ", "/echo text:", "/order round ", "/order tea "], true],
  ["/tea", ["/order tea "], true],
  ["/echo", ["/echo text:"], true],
  ["/board", ["/board "], false],
  ["/echo hi ", ["/echo hi delay-ms:", "/echo hi private:"], false],
  ["/order tea size:p", ["/order tea size:cup ", "/order tea size:pot "], true],
  ["/order tea size:pot", ["/order tea size:pot "], false],
  ["/order tea leaf:se", ["/order tea leaf:sencha "], false],
  ["hello", [], false],
])("suggests what follows %j", async (line, lines, isUnfinished) => {
  const { discord } = await cafe();
  const suggestions = await discord.user("Ann").suggest(line);
  expect(suggestions.items.map((item) => item.line)).toEqual(lines);
  expect(Boolean(suggestions.isUnfinished)).toBe(isUnfinished);
});
