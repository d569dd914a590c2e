import { cuss } from "cuss";
import { packTables, packText } from "../../engine/data/tables.js";

const LIKELY_PROFANE = 2;

/** Words that `cuss` rates as likely profane, but whose plain sense is much the commoner. */
const HARMLESS = new Set(
  `barf beanbag bluegum bong bung chug chunky clansman clansmen clanswoman clanswomen cocky cumquat dipstick
  dope dumb ero flange floo geez geezer geni hobo hoes idiot jeez jig jigger kumquat looser loser muncher
  niggle niggled niggling nip nudger orga pansies pansy pollock puke puss rere rigger scallywag slave sooty
  spit spitter stringer stupid sucker tang tinker triplex vomit welfare whiz whop yank`.split(/\s+/),
);

export function packOffensive(): Uint8Array {
  const words = Object.keys(cuss).filter(
    (word) => cuss[word] === LIKELY_PROFANE && /^[a-z]{3,}$/.test(word) && !HARMLESS.has(word),
  );
  return packTables({ words: packText(words.join("\n")) });
}
