import type { ModularAffix } from "../../engine/backform/affixes.js";
import type { Backformation, Backformations } from "../../engine/backform/index.js";
import type { AffixOptions, BackformOptions } from "../../engine/backform/options.js";
import { offerToDefine } from "../dictionary/forms.js";
import { listing } from "../kit/listing.js";
import { joined, lines, md, type Markdown } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { listed } from "../kit/wording.js";

const MOST_RULES = 3;
const MOST_EXCEPTIONS = 2;

const percent = (share: number): string => `${Math.floor(share * 100)}%`;

export function affixesReply(affixes: ModularAffix[], { ranking }: AffixOptions): Message {
  const items = affixes.map(({ affix, modular, total, confidence, exceptions }) =>
    joined(
      [
        md`**${affix}** ${modular}/${total}`,
        ranking === "confidence" && `at least ${percent(confidence)}`,
        exceptions.length > 0 && `but not ${exceptions.slice(0, MOST_EXCEPTIONS).join(" or ")}`,
      ],
      " · ",
    ),
  );
  const note = md`-# Beside each is how many of its words are still words without it.`;
  return listing(md`The affixes that come off most cleanly:`, items, note);
}

export function backformReply(
  { words, realRoots }: Backformations,
  { word }: BackformOptions,
  hasDictionary: boolean,
): Message {
  const roots = realRoots.map((root) => md`**${root.word}** (without ${root.affix})`);
  const real = roots.length > 0 ? md`Already real: ${listed(roots)}.` : undefined;
  if (words.length === 0) {
    return { text: lines(md`I find no missing word inside **${word ?? "English"}**.`, real) };
  }
  const lead = word
    ? md`Missing words that **${word}** suggests:`
    : md`Words that English implies, but lacks:`;
  const note = lines(real, md`-# A percentage is how often taking that affix off leaves a word.`);
  return {
    ...listing(lead, words.map(derivation), note),
    rows: hasDictionary ? offerToDefine(words.map((found) => found.word)) : [],
  };
}

function derivation({ word, rules }: Backformation): Markdown {
  const sources = rules
    .slice(0, MOST_RULES)
    .map((rule) => `${rule.from} (${rule.affix} ${percent(rule.modularity)})`);
  const more = rules.length > MOST_RULES ? ` and ${rules.length - MOST_RULES} more` : "";
  return md`**${word}** from ${sources.join(", ")}${more}`;
}
