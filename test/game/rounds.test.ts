import { describe, expect, test } from "vitest";
import { seededRandom, shuffled } from "../../engine/random/seeded.js";
import { drawRack } from "../../game/modes/rack.js";
import { begun, TRUTH } from "../support/games.js";

const THREE = ["Ada", "Bo", "Cy"];
const entered = ({ game }) => game.phase.definitions.map(({ meaning }) => meaning).sort();

function defined(entries, names = THREE) {
  const sitting = begun("define", names);
  for (const [name, meaning] of Object.entries(entries)) sitting.write(name, meaning);
  if (sitting.game.phase.name === "writing") sitting.runOut();
  return sitting;
}

describe("define", () => {
  test("tied entries both win, as they must when two play", () => {
    const sitting = defined({ Ada: "a", Bo: "b" }, ["Ada", "Bo"]);
    sitting.vote("Ada", "b");
    sitting.vote("Bo", "a");
    expect([entered(sitting), sitting.scores]).toEqual([["a", "b"], { Ada: 2, Bo: 2 }]);
  });

  test("with no entries there is no vote", () => {
    expect(defined({}).game.phase).toMatchObject({ name: "reveal", results: [], definitions: [] });
  });

  test("with no votes nothing wins", () => {
    const sitting = defined({ Ada: "a", Bo: "b" });
    sitting.runOut();
    expect([entered(sitting), sitting.scores]).toEqual([[], { Ada: 0, Bo: 0, Cy: 0 }]);
  });

  test("identical entries are one choice, which pays both authors and which neither can pick", () => {
    const sitting = defined({ Ada: "A warm bed", Bo: "a warm bed!", Cy: "c" });
    expect(sitting.game.phase.ballot).toHaveLength(2);
    expect(sitting.vote("Bo", "A warm bed")).toBe("ownEntry");
    sitting.vote("Cy", "A warm bed");
    sitting.runOut();
    expect(sitting.scores).toEqual({ Ada: 2, Bo: 2, Cy: 0 });
  });

  test("the author of the only entry isn't awaited", () => {
    expect(defined({ Ada: "a" }).game.awaited.map(({ name }) => name)).toEqual(["Bo", "Cy"]);
  });

  test("of two votes handled out of order, the one made later stands", () => {
    const sitting = defined({ Ada: "a", Bo: "b" });
    const { step } = sitting.game;
    sitting.act("Cy", { type: "vote", step, numbers: [1] }, "1000");
    sitting.act("Cy", { type: "vote", step, numbers: [2] }, "999");
    expect(sitting.game.phase.votes).toMatchObject([{ numbers: [1] }]);
  });

  test("removing an entry gives its voters their votes back", () => {
    const sitting = defined({ Ada: "a", Bo: "b" });
    sitting.vote("Cy", "a");
    sitting.act("Mo", { type: "remove", number: sitting.game.phase.votes[0].numbers[0] });
    expect(sitting.game.awaited.map(({ name }) => name)).toEqual(["Ada", "Cy"]);
  });
});

describe("bluff", () => {
  test.for([
    ["Serotine: A Tiny HAT!!! 🎩", "a tiny hat"],
    ["serotine means “to sulk”.", "to sulk"],
    ["(of cheese) soft; runny", "of cheese soft, runny"],
  ])("sets %s in the dictionary's style", ([typed, shown]) => {
    const sitting = begun("bluff", THREE);
    sitting.write("Ada", typed);
    expect(sitting.game.phase.entries[0].meaning).toBe(shown);
  });

  test("fooling a spectator earns nothing, and neither does a decoy", () => {
    const sitting = begun("bluff", ["Ada", "Bo"]);
    expect(sitting.write("Ada", "Small brown bat.")).toBe("isTruth");
    sitting.write("Ada", "a hat");
    sitting.write("Bo", "a lunch");
    sitting.vote("Fan", "a hat");
    sitting.vote("Ada", TRUTH);
    sitting.vote("Bo", "a kind of rope");
    expect(sitting.scores).toEqual({ Ada: 2, Bo: 0 });
  });
});

describe("invent", () => {
  test("the engine stands in for a room of one, so saying no gains nothing", () => {
    const sitting = begun("invent", ["Ada", "Bo"]);
    sitting.write("Ada", "", "oilsoap");
    sitting.write("Bo", "", "plkdj", false);
    sitting.vote("Ada");
    sitting.vote("Bo");
    expect(sitting.scores).toEqual({ Ada: 3 + 2, Bo: 0 });
  });

  test("the room overrules the engine", () => {
    const sitting = begun("invent", THREE);
    sitting.write("Ada", "", "plkdj", false);
    sitting.runOut();
    for (const name of ["Bo", "Fan"]) sitting.vote(name, "plkdj");
    sitting.vote("Cy");
    expect(sitting.scores).toEqual({ Ada: 3, Bo: 2, Cy: 0 });
  });
});

describe("rack", () => {
  test.for([
    ["zebra", "realWord"],
    ["zoob", "notInRack"],
    ["zo", "notOneWord"],
    ["zor bat", "notOneWord"],
  ])("refuses %s", ([word, objection]) => {
    expect(begun("rack", THREE).write("Ada", "a meaning", word)).toBe(objection);
  });

  test("tiles score only for a word with a vote", () => {
    const sitting = begun("rack", ["Ada", "Bo"]);
    sitting.write("Ada", "a", "zorb");
    sitting.write("Bo", "b", "zorbate");
    sitting.vote("Bo", "a");
    sitting.vote("Ada");
    expect(sitting.scores).toEqual({ Ada: 10 + 1 + 1 + 3 + 2, Bo: 0 });
  });

  test("every rack has seven tiles, two or three of them vowels", () => {
    const random = seededRandom("racks");
    for (let count = 0; count < 200; count++) {
      const letters = drawRack((items) => shuffled(items, random)).map(({ letter }) => letter);
      expect(letters.sort((a, b) => "aeiou".includes(b) - "aeiou".includes(a)).join("")).toMatch(
        /^(?=.{7}$)[aeiou]{2,3}[^aeiou]+$/,
      );
    }
  });
});

describe("mixed", () => {
  function playThrough(names, rounds) {
    const sitting = begun("mixed", names, { rounds });
    const doubles = [];
    while (sitting.game.phase.name !== "over") {
      if (sitting.game.phase.name === "reveal") doubles.push(sitting.game.phase.round.isDouble);
      sitting.skip();
    }
    return { modes: sitting.game.modesPlayed, doubles };
  }

  test("three players get every mode, and only the last round counts double", () => {
    const { modes, doubles } = playThrough(THREE, 6);
    expect(new Set(modes.slice(0, 5)).size).toBe(5);
    expect(doubles).toEqual([false, false, false, false, false, true]);
  });

  test("fewer players get only the modes that suit them", () => {
    expect(new Set(playThrough(["Ada", "Bo"], 9).modes)).toEqual(new Set(["bluff", "invent", "spot"]));
    expect(new Set(playThrough(["Ada"], 3).modes)).toEqual(new Set(["spot"]));
  });
});

describe("the roster", () => {
  test("the host's place passes on, and someone who comes back has their score", () => {
    const sitting = begun("spot", ["Ada", "Bo"], { rounds: 2 });
    sitting.vote("Ada", "real");
    sitting.runOut();
    sitting.act("Ada", { type: "leave" });
    sitting.act("Ada", { type: "join" });
    expect([sitting.game.hostId, sitting.scores]).toEqual(["Bo", { Ada: 2, Bo: 0 }]);
  });

  test("someone who has left can vote, but scores nothing", () => {
    const sitting = begun("spot", ["Ada", "Bo"]);
    sitting.act("Bo", { type: "leave" });
    for (const name of ["Bo", "Ada"]) sitting.vote(name, "real");
    expect(sitting.scores).toEqual({ Ada: 2, Bo: 0 });
  });

  test("the 21st can't play, but can vote", () => {
    const sitting = begun("spot", Array.from("ABCDEFGHIJKLMNOPQRST"));
    expect(sitting.act("Ada", { type: "join" })).toBe("gameFull");
    expect(sitting.vote("Ada", "real")).toBeUndefined();
  });

  test("one person can't begin a game that needs company", () => {
    expect(begun("define", ["Ada"]).skip()).toBe("tooFewPlayers");
  });
});
