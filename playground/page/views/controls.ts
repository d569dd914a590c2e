/** Buttons and menus are the browser's own, which keyboards, phones and screen readers already know. */
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { ActionRow, Button, Menu } from "../../discord/schemas/components.js";
import { labelOf } from "../../text/label.js";
import { act } from "../connection.js";
import { update } from "../state.js";

/** By Discord's number for each style. */
const BUTTON_CLASSES = ["", "primary", "", "success", "danger"];

export function rowView({ components }: ActionRow, message: string): TemplateResult {
  return html`<div class="row" slot="components">
    ${components.map((one) => ("options" in one ? menuView(one, message) : buttonView(one, message)))}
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

function menuView(menu: Menu, message: string): TemplateResult {
  const { custom_id: customId, options, disabled, min_values: least, max_values: most } = menu;
  const placeholder = menu.placeholder ?? "Make a selection";
  const isMultiple = most > 1;

  function submit(event: Event): void {
    event.preventDefault();
    const values = new FormData(event.currentTarget as HTMLFormElement).getAll("values") as string[];
    if (values.length >= least && values.length <= most)
      void act({ kind: "select", message, customId, values });
    else update({ problem: `Choose from ${least} to ${most}.` });
  }

  // A new set of options makes a new menu, so that an old choice doesn't carry over to it.
  const identity = JSON.stringify([customId, options.map(({ value }) => value)]);
  return html`${keyed(
    identity,
    html`<form class="menu" @submit=${submit} @change=${isMultiple ? nothing : submit}>
      <select name="values" aria-label=${placeholder} ?multiple=${isMultiple} ?disabled=${Boolean(disabled)}>
        ${isMultiple ? nothing : html`<option value="" selected disabled hidden>${placeholder}</option>`}
        ${options.map(
          (option) =>
            html`<option value=${option.value} ?selected=${Boolean(option.default)}>
              ${labelOf(option)} ${option.description ? html`<small>${option.description}</small>` : nothing}
            </option>`,
        )}
      </select>
      ${isMultiple ? html`<button class="button" ?disabled=${Boolean(disabled)}>Choose</button>` : nothing}
    </form>`,
  )}`;
}
