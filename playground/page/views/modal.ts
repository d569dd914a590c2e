import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { literal, html as staticHtml } from "lit/static-html.js";
import type { Modal, ModalField } from "../../discord/schemas/modal.js";
import { act } from "../connection.js";
import { update } from "../state.js";

/** By Discord's number for each style. Importing its enum would bundle the whole API. */
const IS_PARAGRAPH: Record<number, boolean> = { 1: false, 2: true };

export function modalView({ title, components }: Modal, problem: string | undefined): TemplateResult {
  return html`
    <dialog
      aria-labelledby="modal-title"
      ${ref(open)}
      @close=${() => update({ modal: undefined, problem: undefined })}
    >
      <form @submit=${submit}>
        <h2 id="modal-title">${title}</h2>
        ${components.map(fieldView)}
        ${problem ? html`<p class="problem" role="alert">${problem}</p>` : nothing}
        <footer>
          <button type="button" class="button" @click=${({ target }: Event) => close(target)}>Cancel</button>
          <button class="button primary">Submit</button>
        </footer>
      </form>
    </dialog>
  `;
}

function fieldView({ label, description, component }: ModalField, index: number): TemplateResult {
  const {
    custom_id: name,
    required,
    min_length: least,
    max_length: most,
    style,
    value,
    placeholder,
  } = component;
  const id = `field-${index}`;
  const tag = IS_PARAGRAPH[style] ? literal`textarea` : literal`input`;
  return html`
    <div
      class="field"
      data-left=${IS_PARAGRAPH[style] ? most - (value ?? "").length : nothing}
      @input=${countDown}
    >
      <label for=${id} class=${required ? "required" : ""}>${label}</label>
      <small id="${id}-help">${description}</small>
      ${staticHtml`<${tag}
        id=${id}
        name=${name}
        aria-describedby="${id}-help"
        autocomplete="off"
        placeholder=${placeholder ?? ""}
        minlength=${least}
        maxlength=${most}
        ?required=${required}
        .value=${value ?? ""}
      ></${tag}>`}
    </div>
  `;
}

/** Shows how many more characters a paragraph has room for. */
function countDown({ target, currentTarget }: Event): void {
  if (target instanceof HTMLTextAreaElement) {
    (currentTarget as HTMLElement).dataset.left = String(target.maxLength - target.value.length);
  }
}

/** Lit hands over the element before it is in the document, and only there can it open. */
function open(dialog: Element | undefined): void {
  queueMicrotask(() => (dialog as HTMLDialogElement | undefined)?.showModal());
}

function close(inside: EventTarget | null): void {
  (inside as Element).closest("dialog")?.close();
}

/** The form stays open if the bot doesn't take it, so that nothing typed is lost. */
async function submit(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  const texts = Object.fromEntries(new FormData(form)) as Record<string, string>;
  if (await act({ kind: "submit", texts })) close(form);
  form.ariaBusy = null;
}
