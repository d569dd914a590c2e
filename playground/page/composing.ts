/** What the message box does. views/composer.ts draws it. */
import type { Suggestion } from "../discord/client/suggestions.js";
import { act, ask } from "./connection.js";
import { state, update } from "./state.js";

const FILE_SIZE_LIMIT = 10 * 1024 * 1024;

let lastSent = "";
let refreshed = Promise.resolve();

export function setLine(line: string): void {
  update({ line, problem: undefined, highlighted: undefined });
  refreshed = refreshSuggestions(line);
}

export function closeSuggestions(): void {
  update({ suggestions: undefined, highlighted: undefined });
}

/** Puts a line in the box, for the player to finish. */
export function startLine(line: string): void {
  setLine(line);
  focusMessageBox();
}

export function focusMessageBox(): void {
  document.getElementById("line")?.focus();
}

async function refreshSuggestions(line: string): Promise<void> {
  const { suggestions } = await ask({ kind: "suggest", line });
  if (line === state.line) update({ suggestions, highlighted: suggestions?.isUnfinished ? 0 : undefined });
}

export function accept({ kind, line }: Suggestion): void {
  startLine(line);
  if (kind === "attachment") chooseFile();
}

export function chooseFile(): void {
  document.querySelector<HTMLElement>("#file")?.click();
}

/** The file goes to the option being typed if that takes one, and otherwise waits for the line to be sent. */
export async function attach(file: File): Promise<void> {
  if (file.size > FILE_SIZE_LIMIT) {
    update({ problem: `"${file.name}" is over Discord's 10 MiB.` });
    return;
  }
  update({ files: [...state.files.filter(({ name }) => name !== file.name), file] });
  const { suggestions } = await ask({ kind: "suggest", line: state.line });
  startLine(suggestions?.subject?.awaitsFile ? `${state.line}${file.name} ` : state.line);
}

/** The box empties at once, and gets its contents back if they are refused. */
export async function send(line: string): Promise<void> {
  const { files } = state;
  if (!line.trim()) return;
  lastSent = line;
  update({ line: "", files: [], suggestions: undefined, highlighted: undefined });
  const encoded = await Promise.all(
    files.map(async (file) => ({ name: file.name, base64: await toBase64(file) })),
  );
  const wasSent = await act({ kind: "send", line: line.trim(), files: encoded });
  if (!wasSent && !state.line) update({ line, files });
}

function toBase64(file: File): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(((reader.result as string | null) ?? "").replace(/^.*?(,|$)/, ""));
    reader.readAsDataURL(file);
  });
}

/** Returns whether the key has been dealt with. */
export function handleKey({ key, shiftKey, isComposing }: KeyboardEvent): boolean {
  if (isComposing || shiftKey) return false;
  const { highlighted, line } = state;
  const items = state.suggestions?.items ?? [];
  const hasItems = items.length > 0;
  if (key === "Enter" && isReadyToSend()) void send(line);
  else if ((key === "Enter" || key === "Tab") && hasItems) void acceptHighlighted();
  else if (key === "ArrowDown" && hasItems) highlight(((highlighted ?? -1) + 1) % items.length);
  else if (key === "ArrowUp" && hasItems) highlight(((highlighted ?? 0) + items.length - 1) % items.length);
  else if (key === "ArrowUp" && !line) update({ line: lastSent });
  else if (key === "Escape") closeSuggestions();
  else return false;
  return true;
}

/** The suggestions know only the line, so a command that lacks nothing but its attached file looks unfinished. */
function isReadyToSend(): boolean {
  const { highlighted, line, files, suggestions } = state;
  return (
    highlighted === undefined || (files.length > 0 && suggestions?.items[highlighted]?.line === `${line} `)
  );
}

/** Waits for the list to catch up with a quick typist. */
async function acceptHighlighted(): Promise<void> {
  await refreshed;
  const item = state.suggestions?.items.at(state.highlighted ?? 0);
  if (item) accept(item);
}

function highlight(index: number): void {
  update({ highlighted: index });
  document.getElementById(`suggestion-${index}`)?.scrollIntoView({ block: "nearest" });
}
