import { describe, expect, test } from "vitest";
import { containsOffensive, isOffensive, resemblesOffensive } from "../../../engine/offensive/index.js";

describe("a word that the bot would volunteer", () => {
  test.each([
    ["an obscenity", "fuck shitless cunt wanker"],
    ["a slur that `obscenity` misses", "spic wetback gook coon wop dago raghead paki squaw yid honky darkie"],
    ["a slur with an ending", "spics gooks gooked kikeish yids"],
    [
      "a form of one that is a word in its own right",
      "gypper gypping gippy gipsies renig renigs lynched spazzed",
    ],
    ["unfit to be given bare", "condom condoms brothel shagged"],
    ["a coinage around one", "fuckleberry nazify unbitchable coonery fückery"],
  ])("is held back if it is %s", (_, words) => {
    expect(words.split(" ").filter((word) => !isOffensive(word))).toEqual([]);
  });

  test("passes if it is harmless", () => {
    const words = "oilsoap class grape spices raccoon jewel squawk beanbag welfare unders helafelo жук";
    expect(words.split(" ").filter(isOffensive)).toEqual([]);
  });

  test("passes if it only begins like an offensive family", () => {
    const words =
      "gypsum gypsophila condominium renege lynchpin shaggy pervade pimple arsenal vibratory woggle";
    expect(words.split(" ").filter(isOffensive)).toEqual([]);
  });
});

test.each([
  ["phukle", [], true],
  ["lamassle", [], true],
  ["gookfish", ["gook", "fish"], true],
  ["wispoon", [], true],
  ["quigglet", [], true],
  ["spastery", [], true],
  ["humpouch", ["hum", "pouch"], true],
  ["thumpmallow", ["thump", "marshmallow"], false],
  ["zapspoon", ["zap", "spoon"], false],
  ["stovebed", ["stove", "bed"], false],
])("whether the coinage %s, of %j, is too near an offensive word: %s", (word, parts, expected) => {
  expect(resemblesOffensive(word, parts)).toBe(expected);
});

describe("a player's text", () => {
  test.each([
    "a class in the analysis of cockpit grapes",
    "From Scunthorpe to Penistone, by way of Essex and Sussex",
    "Hitchcock reads Dickens to an assassin",
    "to snigger at a mishit shiitake; a swanky cocktail",
    "spices, cumin, rapeseed, a pussycat and a fire retardant",
    "an assonanza of titmice, with analgesic therapists",
    "he's hit 455 runs, as she said",
    "the pen is mightier",
    "to assess the Shiites of Lesotho, with Cummings and Kinoshita",
    "a chink in the armour, heard at cock-crow",
    "a spick-and-span kitchen-cum-diner, serving spotted dick and coq au vin",
    "who're you to say it will go ok?",
    "Niger, Pakistan and Japan",
    "*a blue tit* on **plan a**, worth $5 or 5*3",
    "жук и сок",
    "**bold** and *italic*!",
    "",
  ])("passes when innocent: %j", (text) => {
    expect(containsOffensive(text)).toBe(false);
  });

  test.each([
    "what the FUCK",
    "oh shit!",
    "**bullshit**",
    "you absolute dickhead's friend",
    "those spics",
    "a wetback",
    "sh1t happens",
    "b!tches",
    "f*ck",
    "fuuuuck",
    "f u c k off",
    "f.u.c.k",
    "fu\u200bck",
    "ｆｕｃｋ",
    "g00k",
    "@ss",
    "a$$",
    "ni99er",
    "sh*t",
    "f**k and s**t",
    "f***",
    "f***ing",
    "**c*nt**",
    "sh~~i~~t",
    "fu||ck||",
    "sh.it",
    "nig ger",
    "f, u, c, k",
    "what a t w a t",
    "phukking",
    "kunt",
    "fvck",
    "fu\u0441k",
    "ꜰᴜᴄᴋ",
    "🇫🇺🇨🇰",
    "a porch-monkey",
    "a chink in the armour of a chink",
  ])("is caught when offensive: %j", (text) => {
    expect(containsOffensive(text)).toBe(true);
  });
});
