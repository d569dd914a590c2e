import type { WordReport } from "../../engine/explain/index.js";
import { joined, lines, md, shortened, type Markdown } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { listed } from "../kit/wording.js";
import { briefReason, madeOf, outOf100, withFaultsMarked } from "./reasons.js";

const LIST_NAMES = { scrabble: "the Scrabble list (SOWPODS)", everyday: "the everyday list" };
const LONGEST_SHOWN = 60;
/** Beyond this many, as in a whole message, the real words share one line. */
const MOST_LINES = 10;

export function iswordReply(reports: WordReport[]): Message {
  if (reports.length === 1) return { text: inFull(reports[0]) };
  if (reports.length <= MOST_LINES) return { text: lines(...reports.map(inBrief)) };
  const real = reports.filter(({ isWord }) => isWord).map(({ word }) => word);
  return {
    text: lines(
      ...reports.filter(({ isWord }) => !isWord).map(inBrief),
      real.length > 0 && md`**${real.length === reports.length ? "All" : "Real"} words:** ${real.join(", ")}`,
    ),
  };
}

function inFull(report: WordReport): Markdown {
  const { word, isWord, lists, meaning, parts, faults, nearest, anagrams } = report;
  const base = meaning?.of ? `, from ${meaning.of}` : "";
  return lines(
    md`${lead(report)} ${isWord ? md`It's in ${listNames(report)}.` : verdict(report)}`,
    meaning && md`> *${meaning.partOfSpeech}${base}:* ${meaning.definition}`,
    lists.length > 0 &&
      md`Plausibility: ${outOf100(report)}${report.plausible ? "" : ", so you'd never guess"}`,
    parts.length > 0 && md`Made of: ${madeOf(report)}`,
    faults.length > 0 && word.length <= LONGEST_SHOWN && md`Where it trips: ${withFaultsMarked(report)}`,
    nearest.length > 0 && md`Nearest words: ${nearest.join(", ")}`,
    anagrams.length > 0 && md`Anagrams: ${anagrams.join(", ")}`,
    !isWord && md`-# I looked in ${listed(Object.values(LIST_NAMES))}.`,
  );
}

function inBrief(report: WordReport): Markdown {
  if (report.isWord) return md`${lead(report)} It's in ${listNames(report)}.`;
  const reason = report.word.length <= LONGEST_SHOWN && briefReason(report);
  return joined([md`${lead(report)} ${verdict(report)}`, reason], " · ");
}

const lead = ({ word, isWord }: WordReport): Markdown =>
  md`**${shortened(word, LONGEST_SHOWN)} is ${isWord ? "a word" : "not a word"}.**`;

const listNames = ({ lists }: WordReport): Markdown => listed(lists.map((list) => LIST_NAMES[list]));

const verdict = (report: WordReport): Markdown =>
  report.plausible
    ? md`But it could be: plausible, ${outOf100(report)}`
    : md`Nor could it be: implausible, ${outOf100(report)}`;
