import { expect, test } from "vitest";
import { bareBoardOf, boardOf, retiredBoardOf } from "../../messages/gamenight/board.js";
import { scriptOf } from "../../messages/gamenight/modes/index.js";
import { toPayload } from "../../messages/kit/payload.js";
import { validate } from "../../playground/discord/schemas/common.js";
import { messageBody } from "../../playground/discord/schemas/message.js";
import { PROMPTS, Sitting } from "../support/games.js";

const LETTERS = Array.from("abcdefghijklmnopqrst");
const WORDS = Array.from("zorbate").flatMap((first, index, all) =>
  [1, 2, 3].map((turn) => [first, ...all.slice(index + turn), ...all.slice(0, index)].join("")),
);

/** Every board of a round in which 20 players with the longest names write the longest entries. */
function boardsOf(mode, filler) {
  const names = LETTERS.map((letter) => letter + filler.repeat(31));
  const sitting = new Sitting({ mode }, names);
  const games = [sitting.game];
  sitting.skip();
  games.push(sitting.game);
  const longest = scriptOf({ mode }).fields(PROMPTS[mode]).at(-1)?.maxLength;
  for (const [index, name] of longest ? names.entries() : []) {
    const text = LETTERS[index].repeat(3) + filler.repeat(longest - 4) + "x";
    if (mode === "invent") sitting.write(name, "", LETTERS[index].repeat(longest));
    else sitting.write(name, text, WORDS[index].padEnd(3, "r"));
  }
  if (sitting.game.phase.name === "writing") sitting.skip();
  const { step, phase } = sitting.game;
  games.push(sitting.game);
  for (const [index, name] of names.entries()) {
    const others = phase.ballot.filter(({ authors }) => authors.every(({ id }) => id !== name));
    sitting.act(name, { type: "vote", step, numbers: [others[index % others.length].number] });
  }
  games.push(sitting.game);
  sitting.skip();
  return [...games, sitting.game];
}

const CASES = Object.keys(PROMPTS).flatMap((mode) => ["*", "𝒲", "w"].map((filler) => [mode, filler]));

test.for(CASES)("20 players' longest entries fit Discord's limits: %s, full of %s", ([mode, filler]) => {
  const games = boardsOf(mode, filler);
  expect(games.map(({ phase }) => phase.name).slice(2)).toEqual(["voting", "reveal", "over"]);
  for (const game of games) {
    for (const draw of [boardOf, retiredBoardOf, bareBoardOf]) {
      expect(() =>
        validate(messageBody, JSON.parse(JSON.stringify(toPayload(draw(game)).body))),
      ).not.toThrow();
    }
  }
  // Clipping may shorten an entry, but must lose neither an entry nor what follows them.
  const [voting, reveal] = games.slice(2).map((game) => toPayload(boardOf(game)).body.embeds[0]);
  const { ballot } = games[2].phase;
  expect(voting.description).toMatch(/Waiting for .* others\.$/);
  expect(reveal.description).toMatch(/The podium comes <t:\d+:R>\.$/);
  expect(reveal.fields[0].value.split("\n")).toHaveLength(20);
  if (mode === "spot") return;
  expect(ballot.length).toBeGreaterThanOrEqual(20);
  expect(voting.description.match(/^\*\*\d+\.\*\* /gm)).toHaveLength(ballot.length);
  if (filler === "w") expect(voting.description).not.toContain("…");
});
