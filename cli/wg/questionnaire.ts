// A page to print and take to a speaker: is each of these a word, and what does it mean?
import { basename } from "node:path";
import type { Candidate } from "../../engine/wordgen/generator.js";
import { formatProbability } from "./reports.js";

const STYLE = `
body { font: 11pt/1.35 system-ui, sans-serif; color: #000; background: #fff; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5em; margin: 0; }
.blanks { display: flex; gap: 1.5em; margin: 1.75em 0 1.25em; }
.blanks span { flex: 1; border-bottom: 1px solid; }
table { width: 100%; border-collapse: collapse; }
th, td { border: 1px solid #888; padding: 0.3em 0.5em; text-align: start; }
td { height: 2em; }
tr { break-inside: avoid; }
.word { width: 30%; min-width: 9em; font-size: 1.15em; overflow-wrap: anywhere; }
.narrow { width: 1%; font-size: 0.85em; text-align: center; }
td.narrow { white-space: nowrap; }
@page { margin: 15mm; }
@media print { body { max-width: none; margin: 0; padding: 0; } }
`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The lines of a whole HTML document, which loads nothing else. */
export function questionnaire(
  words: Candidate[],
  { markKnown, showProbability }: { markKnown?: boolean; showProbability?: boolean },
  paths: string[],
): string[] {
  const narrow = (tag: string, text: string): string => `<${tag} class="narrow">${text}</${tag}>`;
  const headings = [
    narrow("th", "No."),
    "<th>Word</th>",
    showProbability ? narrow("th", "Probability") : "",
    ...["Is a word", "Could be", "Could not be"].map((heading) => narrow("th", heading)),
    "<th>Meaning and notes</th>",
  ];
  const rows = words.map(({ word, logProbability, isKnown }, index) => {
    const cells = [
      narrow("td", String(index + 1)),
      `<td class="word" dir="auto">${escaped(word)}${markKnown && isKnown ? "#" : ""}</td>`,
      showProbability ? narrow("td", formatProbability(logProbability)) : "",
      narrow("td", "☐").repeat(3),
      "<td></td>",
    ];
    return `<tr>${cells.join("")}</tr>`;
  });
  const sources = escaped(paths.map((path) => basename(path)).join(", "));
  return [
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>Word questionnaire: ${sources}</title>`,
    `<style>${STYLE}</style>`,
    "<h1>Word questionnaire</h1>",
    `<p>These words were made up from ${sources}. For each, tick whether it is a word of the language, and write down any meaning.${markKnown ? " Words marked # are already in the dictionary." : ""}</p>`,
    '<p class="blanks"><span>Language</span><span>Speaker</span><span>Date</span></p>',
    `<table><thead><tr>${headings.join("")}</tr></thead><tbody>`,
    ...rows,
    "</tbody></table>",
    "</html>",
  ];
}
