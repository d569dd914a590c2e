import { describe, expect, test } from "vitest";
import { obscureWords } from "../../engine/meanings/obscure.js";
import { menusOf, textOf } from "../../playground/discord/index.js";
import { BACK_ENDS, queueOn, until, usePostgres } from "../support/servers.js";
import { answerTo, privateAnswerTo, startSystem } from "../support/system.js";
import { fillIn, MANAGER, MODERATOR, press, tableIn } from "../support/table.js";

const database = usePostgres();

async function start(env = {}) {
  const system = await startSystem({ ...database(), ...env });
  return { ...system, ...tableIn(system.discord) };
}

const titleOf = (board) => board.embeds[0].title;

describe.for(BACK_ENDS)("with the queue on %s", (backEnd) => {
  test("a round of define ends on a podium, in the dictionary and on the leaderboard", async (context) => {
    const { discord, begin, board, write, vote, posts } = await start(await queueOn(backEnd, context));
    const [ada, bo, cy] = await begin("mode:define rounds:1", "Ada", "Bo", "Cy");
    const word = titleOf(await board("Waiting for"));
    await write(ada, { meaning: "A first thought" });
    expect(await write(ada, { meaning: "Marmalade\nat dusk" })).toContain("Marmalade at dusk");
    await write(bo, { meaning: "A lost sock" });
    await board("Waiting for Cy\\.");
    await write(cy, { meaning: "A shy puddle" });

    expect(textOf(await board("0 voted"))).not.toMatch(/first thought|Ada ·/);
    expect(await vote(ada, "Marmalade")).toContain("That one's yours");
    await vote(ada, "puddle");
    await vote(ada, "sock");
    await vote(bo, "Marmalade");
    await vote(cy, "sock");
    const reveal = await board("The round goes to Bo");
    expect(textOf(reveal)).toMatch(
      /2 votes · Bo\n.*A lost sock\n1 vote · Ada.*Bo · 4 \(\+4\)\s+Ada · 2 \(\+2\)\s+Cy · 0/s,
    );

    press(ada, reveal, "Podium");
    const podium = await board("Bo wins");
    expect(textOf(podium)).toContain(`${word} (Bo): A lost sock`);
    expect(posts().filter(({ components }) => components.length > 0)).toEqual([podium]);
    expect(await answerTo(cy.type("/dictionary top"))).toContain(`1. ${word} · 👍 2 · Bo\nA lost sock`);
    expect(await answerTo(cy.type("/gamenight leaderboard"))).toMatch(
      /Bo · 4 points · 1 win in 1 game\n.*Ada · 2/,
    );
    expect(await answerTo(bo.type("/gamenight stats"))).toMatch(/2 votes won\n1 definition.*A lost sock/s);

    press(cy, podium, "Play again");
    expect(textOf(await board("Cy presses Begin"))).toContain("Define it · 1 round");
    expect(discord.messages().flatMap(({ pinged }) => pinged)).toEqual([]);
  });
});

test("invent refuses a real word with another try, and shows the room's verdict beside the engine's", async () => {
  const { begin, board, write, vote } = await start();
  const [ada, bo, cy] = await begin("mode:invent rounds:1", "Ada", "Bo", "Cy");
  const refusal = await (
    await fillIn(ada, await board("Press Write"), "Write", { word: "Gruntle" })
  ).answered;
  expect(textOf(refusal)).toMatch(/already a word.*Gruntle/s);
  await privateAnswerTo(await fillIn(ada, refusal, "Try again", { word: "Oilsoap" }));
  expect(await write(bo, { word: "naïve" })).toContain("already a word");
  await write(bo, { word: "plkdjfhg" });
  await write(cy, { word: "loopsia" });
  await vote(ada, "loopsia");
  await vote(bo, "oilsoap", "loopsia");
  await vote(cy, "oilsoap");
  const reveal = textOf(await board("2 of 3 passed"));
  expect(reveal).toMatch(/✅ oilsoap · Ada\n.*Room: 2 yes, 0 no · Me: yes, \d+\/100 · oil \+ soap/);
  expect(reveal).toMatch(/❌ plkdjfhg · Bo\n.*Room: 0 yes, 2 no · Me: no, \d+\/100 · trips at/);
  expect(reveal).toContain("Bo · 2 (+2)");
});

test("bluff pays 2 for the truth and 1 for a player fooled", async () => {
  const { begin, board, write, vote } = await start();
  const [ada, bo] = await begin("mode:bluff rounds:1", "Ada", "Bo");
  const [word] = titleOf(await board("Press Write")).split(" ");
  const { definition } = obscureWords().find((entry) => entry.word === word);
  expect(await write(ada, { meaning: definition.toUpperCase() })).toContain("the true definition");
  await write(ada, { meaning: "A Tiny HAT!" });
  await write(bo, { meaning: "a second lunch" });
  const { options } = menusOf(await board("a tiny hat\n"))[0];
  expect(options).toHaveLength(5);
  const lettersOf = (text) =>
    text
      .toLowerCase()
      .replace(/^(\d+\. )?(to )?|[^a-z]/g, "")
      .slice(0, 40);
  await vote(ada, options.find(({ label }) => lettersOf(label) === lettersOf(definition)).label);
  await vote(bo, "a tiny hat");
  expect(textOf(await board("Found by Ada"))).toMatch(/Ada fooled Bo.*Ada · 3 \(\+3\)\s+Bo · 0/s);
});

test("rack takes only what its tiles spell, and scores them for a word with a vote", async () => {
  const { begin, board, write, vote, discord } = await start();
  await privateAnswerTo(discord.user("Mo", MANAGER).type("/settings filter enabled:false"));
  const [ada, bo] = await begin("mode:rack rounds:1", "Ada", "Bo");
  const tiles = titleOf(await board("Press Write"))
    .normalize("NFKC")
    .split(" ");
  expect(await write(ada, { word: "zzzz", meaning: "A nap" })).toContain("The tiles can't spell that");
  const word = tiles
    .map((tile) => tile[0])
    .sort()
    .join("");
  await write(ada, { word, meaning: "A nap" });
  await write(bo, { word, meaning: "A hat" });
  await vote(bo, "A nap");
  await vote(ada, "Pass");
  const points = tiles.reduce((sum, tile) => sum + Number(tile.slice(1)), 2);
  expect(textOf(await board("The round goes to Ada"))).toContain(`Ada · ${points} (+${points})\n  Bo · 0`);
});

test("one person can play alone, and never gets the same word twice", async () => {
  const { begin, board } = await start();
  const [ada] = await begin("rounds:6", "Ada");
  const words = new Set();
  let score = 0;
  for (let round = 1; round <= 6; round++) {
    const question = await board(`Round ${round} of 6[^]*did I just coin it`);
    const word = titleOf(question);
    words.add(word);
    press(ada, question, obscureWords().some((entry) => entry.word === word) ? "Real" : "Coined");
    score += round === 6 ? 4 : 2;
    press(ada, await board(`Right: Ada[^]*Ada · ${score}`), round === 6 ? "Podium" : "Next round");
  }
  await board("Ada · 14 points");
  expect(words.size).toBe(6);
});

test("only the host or a moderator can skip, kick, remove and stop", async () => {
  const { discord, begin, board, write, vote } = await start();
  const [ada, bo, cy, di] = await begin("mode:define", "Ada", "Bo", "Cy", "Di");
  const mo = discord.user("Mo", MODERATOR);
  for (const line of ["skip", "stop", "remove entry:1", "kick player:Ada"]) {
    expect(await privateAnswerTo(bo.type(`/gamenight ${line}`))).toContain("Only the host or a moderator");
  }
  for (const player of [ada, bo, cy]) await write(player, { meaning: `By ${player.name}` });
  await privateAnswerTo(ada.type("/gamenight skip"));
  const number = menusOf(await board("voted so far"))[0].options.find(({ label }) =>
    /By Bo/.test(label),
  ).value;
  await privateAnswerTo(mo.type(`/gamenight remove entry:${number}`));
  await privateAnswerTo(ada.type("/gamenight kick player:Cy"));
  expect(textOf(await board("Waiting for (Bo and Di|Di and Bo)"))).not.toMatch(/By (Bo|Cy)/);
  expect(await vote(cy, "By Ada")).toContain("taken out of this game");
  await vote(di, "By Ada");
  await privateAnswerTo(mo.type("/gamenight stop"));
  await board("The game was stopped");
  expect(await privateAnswerTo(ada.type("/gamenight skip"))).toContain("no game in this channel");
});

test("a channel has one game, a server any number, and a DM none", async () => {
  const { discord, begin } = await start();
  const [ada] = await begin("mode:spot", "Ada");
  expect(await privateAnswerTo(ada.type("/gamenight start"))).toContain("already has a game");
  await tableIn(discord, discord.addChannel()).begin("mode:spot", "Ada");
  for (const channel of [discord.dmChannel, discord.addGuild({ userInstall: true })]) {
    const answer = await privateAnswerTo(discord.user("Ada", { channel }).command("gamenight start"));
    expect(answer).toContain("only in a server that has added me");
  }
});

test("the word filter hands an entry back, until it is switched off", async () => {
  const { discord, begin, write } = await start();
  const [ada] = await begin("mode:define", "Ada", "Bo");
  expect(await write(ada, { meaning: "a load of shit" })).toMatch(/word filter.*a load of shit/s);
  await privateAnswerTo(discord.user("Mo", MANAGER).type("/settings filter enabled:false"));
  expect(await write(ada, { meaning: "a load of shit" })).toContain("Got it");
});

test("an idle lobby and an abandoned game end by themselves", async () => {
  const { discord, begin, board, skipAhead } = await start();
  await privateAnswerTo(discord.user("Ada").type("/gamenight start"));
  await board("Game night");
  await skipAhead(16 * 60);
  await board("Nobody began the game");

  await begin("mode:spot rounds:15", "Ada");
  for (const text of ["Round 1[^]*Scores", "Round 2[^]*voted", "Round 2[^]*Scores", "Everyone has gone"]) {
    await skipAhead(60);
    await board(text);
  }
  expect(await privateAnswerTo(discord.user("Bo").type("/gamenight start"))).toContain("The lobby is open");
});

test("a weekly lobby opens by itself, once, and pings only its role", async () => {
  const { discord, board, posts, now, skipAhead } = await start();
  const line = "/gamenight schedule day:friday time:8pm timezone:tokyo role:players mode:bluff";
  expect(await privateAnswerTo(discord.user("Ada").type(line))).toContain("Manage Server");
  const mo = discord.user("Mo", MANAGER);
  expect(await privateAnswerTo(mo.type(line.replace("players", "everyone")))).toContain(
    "won't ping everyone",
  );
  expect(await privateAnswerTo(mo.type(line.replace("tokyo", "BST")))).toContain("pick from the list");
  const confirmation = await mo.type(line).answered;
  expect(textOf(confirmation)).toContain("every Friday at 20:00 (Asia/Tokyo)");
  const due = new Date(1000 * /<t:(\d+)/.exec(confirmation.content)[1]);
  expect([due.getUTCDay(), due.getUTCHours()]).toEqual([5, 11]);

  await skipAhead((due - now()) / 1000 + 1);
  await until(() => posts().length === 2);
  expect(discord.messages().flatMap(({ pinged }) => pinged)).toEqual([discord.roles()[1].id]);
  const lobby = posts().find(({ embeds }) => embeds.length > 0);
  press(discord.user("Ada"), lobby, "Join");
  await until(() => /Ada presses Begin/.test(textOf(lobby)));
  await answerTo(mo.type("/gamenight unschedule"));
  expect(await privateAnswerTo(mo.type("/settings show"))).toMatch(/Weekly game.*\s+Off/);
  await privateAnswerTo(mo.type("/gamenight stop"));
  await board("stopped");
  expect(posts()).toHaveLength(3);
});
