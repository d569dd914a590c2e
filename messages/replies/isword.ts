import type { WordReport } from "../../engine/explain/index.js";
import { offerToDefine } from "../dictionary/forms.js";
import { joined, lines, md, shortened, type Markdown } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { listed } from "../kit/wording.js";
import { briefReason, madeOf, outOf100, withFaultsMarked } from "./reasons.js";

const LIST_NAMES = { scrabble: "the Scrabble list (SOWPODS)", everyday: "the everyday list" };
const LONGEST_SHOWN = 60;
/** Beyond this many, as in a whole message, the real words share one line. */
const MOST_LINES = 10;

/** A report that also knows the server's dictionary. */
interface Finding extends WordReport {
  ownMeaning?: string;
}

/** `own` is the best definition of each word that the server has defined, where there is a server. */
export function iswordReply(reports: WordReport[], own?: { word: string; meaning: string }[]): Message {
  const findings = reports.map((report): Finding => {
    const ownMeaning = own?.find(({ word }) => word === report.word)?.meaning;
    return { ...report, isWord: report.isWord || ownMeaning !== undefined, ownMeaning };
  });
  const definable = findings.length === 1 ? findings : findings.filter(({ isWord }) => !isWord);
  const words = definable.map(({ word }) => word);
  return { text: summary(findings), rows: own && offerToDefine(words, findings.length) };
}

function summary(findings: Finding[]): Markdown {
  if (findings.length === 1) return inFull(findings[0]);
  if (findings.length <= MOST_LINES) return lines(...findings.map(inBrief));
  const real = findings.filter(({ isWord }) => isWord).map(({ word }) => word);
  return lines(
    ...findings.filter(({ isWord }) => !isWord).map(inBrief),
    real.length > 0 && md`**${real.length === findings.length ? "All" : "Real"} words:** ${real.join(", ")}`,
  );
}

function inFull(report: Finding): Markdown {
  const { word, isWord, lists, meaning, parts, faults, nearest, anagrams } = report;
  const base = meaning?.of ? `, from ${meaning.of}` : "";
  return lines(
    md`${lead(report)} ${isWord ? md`It's in ${listNames(report)}.` : verdict(report)}`,
    meaning && md`> *${meaning.partOfSpeech}${base}:* ${meaning.definition}`,
    report.ownMeaning !== undefined && md`> *here:* ${report.ownMeaning}`,
    lists.length > 0 &&
      md`Plausibility: ${outOf100(report)}${report.plausible ? "" : ", so you'd never guess"}`,
    parts.length > 0 && md`Made of: ${madeOf(report)}`,
    faults.length > 0 && word.length <= LONGEST_SHOWN && md`Where it trips: ${withFaultsMarked(report)}`,
    nearest.length > 0 && md`Nearest words: ${nearest.join(", ")}`,
    anagrams.length > 0 && md`Anagrams: ${anagrams.join(", ")}`,
    !isWord && md`-# I looked in ${listed(Object.values(LIST_NAMES))}.`,
  );
}

function inBrief(report: Finding): Markdown {
  if (report.isWord) return md`${lead(report)} It's in ${listNames(report)}.`;
  const reason = report.word.length <= LONGEST_SHOWN && briefReason(report);
  return joined([md`${lead(report)} ${verdict(report)}`, reason], " · ");
}

const lead = ({ word, isWord }: WordReport): Markdown =>
  md`**${shortened(word, LONGEST_SHOWN)} is ${isWord ? "a word" : "not a word"}.**`;

const listNames = ({ lists, ownMeaning }: Finding): Markdown =>
  listed([...lists.map((list) => LIST_NAMES[list]), ...(ownMeaning ? ["this server's dictionary"] : [])]);

const verdict = (report: WordReport): Markdown =>
  report.plausible
    ? md`But it could be: plausible, ${outOf100(report)}`
    : md`Nor could it be: implausible, ${outOf100(report)}`;
