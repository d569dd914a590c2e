import "./menu.js";
import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ActionRow, Button } from "../../discord/schemas/components.js";
import { labelOf } from "../../text/label.js";
import { act } from "../connection.js";

/** By Discord's number for each style. */
const BUTTON_CLASSES = ["", "primary", "", "success", "danger"];

export function rowsView(rows: ActionRow[], message: string): TemplateResult {
  // An edit keeps a menu by its id, and a button by its place, since a pager's ids change with each page.
  const buttonRows = rows.filter(({ components }) => !("options" in components[0]));
  const keyOf = (row: ActionRow): unknown =>
    buttonRows.includes(row) ? buttonRows.indexOf(row) : row.components[0].custom_id;
  return html`${repeat(rows, keyOf, (row) => rowView(row, message))}`;
}

function rowView({ components }: ActionRow, message: string): TemplateResult {
  return html`<div class="row" slot="components">
    ${components.map((one) =>
      "options" in one
        ? html`<select-menu .menu=${one} .message=${message}></select-menu>`
        : buttonView(one, message),
    )}
  </div>`;
}

function buttonView(button: Button, message: string): TemplateResult {
  const { custom_id: customId = "", url, disabled, style } = button;
  if (url && !disabled) {
    return html`<a class="button" href=${url} target="_blank" rel="noreferrer">${labelOf(button)} ↗</a>`;
  }
  return html`<button
    type="button"
    class="button ${BUTTON_CLASSES[style]}"
    ?disabled=${Boolean(disabled)}
    @click=${() => act({ kind: "click", message, customId })}
  >
    ${labelOf(button)}
  </button>`;
}
