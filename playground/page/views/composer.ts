import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Suggestions } from "../../discord/client/suggestions.js";
import type { Room } from "../../web/protocol.js";
import { accept, attach, chooseFile, closeSuggestions, handleKey, send, setLine } from "../composing.js";
import { type State, update } from "../state.js";

export function composerView(state: State, room: Room): TemplateResult {
  const { line, files, suggestions, highlighted, problem, modal } = state;
  return html`
    <div class="composer">
      ${suggestions ? suggestionsView(suggestions, highlighted) : nothing}
      ${problem && !modal ? html`<p class="problem" role="alert">${problem}</p>` : nothing}
      ${files.map((file) => chipView(file, files))}
      <div class="box">
        <input id="file" type="file" hidden @change=${takeFile} />
        <button type="button" class="attach" aria-label="Attach a file" @click=${chooseFile}>+</button>
        <input
          id="line"
          role="combobox"
          aria-label="Message"
          aria-autocomplete="list"
          aria-controls="suggestions"
          aria-expanded=${Boolean(suggestions?.items.length)}
          aria-activedescendant=${highlighted === undefined ? nothing : `suggestion-${highlighted}`}
          placeholder="Message #${room.channelName} as ${room.me}"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="send"
          maxlength="10000"
          .value=${live(line)}
          @input=${({ target }: Event) => setLine((target as HTMLInputElement).value)}
          @keydown=${(event: KeyboardEvent) => handleKey(event) && event.preventDefault()}
          @blur=${closeSuggestions}
        />
        <button type="button" class="send" aria-label="Send" @click=${() => send(line)}>
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M3 21l19-9L3 3l2 8 9 1-9 1z" /></svg>
        </button>
      </div>
      <p class="status" role="status">${statusOf(state, room)}</p>
    </div>
  `;
}

function statusOf({ isConnected }: State, { isBotReady, bot }: Room): string {
  if (!isConnected) return "The playground has stopped. This page will reconnect when it is back.";
  return isBotReady ? "" : `Waiting for ${bot.name} to connect…`;
}

function suggestionsView(
  { subject, items }: Suggestions,
  highlighted?: number,
): TemplateResult | typeof nothing {
  if (!subject && items.length === 0) return nothing;
  // Pressing on the list must not take the focus from the box, which would close the list.
  return html`
    <div class="suggestions" @mousedown=${(event: Event) => event.preventDefault()}>
      <ul id="suggestions" role="listbox" aria-label="Suggestions" tabindex="-1">
        ${items.map(
          (item, index) =>
            html`<li
              id="suggestion-${index}"
              role="option"
              aria-selected=${index === highlighted}
              @click=${() => accept(item)}
            >
              <b>${item.label}</b> <span>${item.description}</span>
            </li>`,
        )}
      </ul>
      ${subject ? html`<p><b>${subject.name}</b> <span>${subject.description}</span></p>` : nothing}
    </div>
  `;
}

function chipView(file: File, files: readonly File[]): TemplateResult {
  const remove = (): void => update({ files: files.filter((other) => other !== file) });
  return html`<span class="chip">
    ${file.name} <button type="button" aria-label="Remove ${file.name}" @click=${remove}>×</button>
  </span>`;
}

function takeFile({ target }: Event): void {
  const input = target as HTMLInputElement;
  for (const file of input.files ?? []) void attach(file);
  // Emptied, so that choosing the same file again counts as a change.
  input.value = "";
}
