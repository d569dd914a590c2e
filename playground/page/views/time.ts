import { html, type TemplateResult } from "lit";
import { formatTime } from "../../text/time.js";

/** Its ticking is kept from screen readers, which would otherwise read out every second. */
export function timeView(time: number, style?: string): TemplateResult {
  return html`<time
    aria-live="off"
    datetime=${new Date(time).toISOString()}
    title=${formatTime(time, "F")}
    ?data-relative=${style === "R"}
    .textContent=${formatTime(time, style)}
  ></time>`;
}

export function refreshRelativeTimes(): void {
  for (const element of document.querySelectorAll<HTMLTimeElement>("time[data-relative]")) {
    const text = formatTime(Date.parse(element.dateTime), "R");
    if (element.textContent !== text) element.textContent = text;
  }
}
