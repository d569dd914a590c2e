import { html, type TemplateResult } from "lit";
import { type ListItem, type Markdown, mentionText, parseMarkdown } from "../../text/markdown.js";
import { startLine } from "../composing.js";
import { timeView } from "./time.js";

type Part = TemplateResult | string | Part[];

/** Text reaches the page only through Lit's bindings, so it can never become markup. */
// Kept from Prettier, because any space that it added inside these templates would show on the page.
// prettier-ignore
export function markdownView(source: string, names: Record<string, string>): TemplateResult {
  const all = (nodes: Markdown[]): Part[] => nodes.map(one);
  const item = ({ depth, marker, content }: ListItem): Part =>
    html`<li data-depth=${Math.min(depth, 2)}><span class="marker">${marker}</span> <span>${all(content)}</span></li>`;

  function one(node: Markdown): Part {
    switch (node.type) {
      case "text": return node.content;
      case "br": return "\n";
      case "twemoji": return node.name;
      case "emoji": return `:${node.name}:`;
      case "strong": return html`<strong>${all(node.content)}</strong>`;
      case "em": return html`<em>${all(node.content)}</em>`;
      case "underline": return html`<u>${all(node.content)}</u>`;
      case "strikethrough": return html`<s>${all(node.content)}</s>`;
      case "inlineCode": return html`<code>${node.content}</code>`;
      case "codeBlock": return html`<pre>${node.content}</pre>`;
      case "blockQuote": return html`<blockquote>${all(node.content)}</blockquote>`;
      case "subtext": return html`<small>${all(node.content)}</small>`;
      case "heading": return html`<div role="heading" aria-level=${node.level + 2}>${all(node.content)}</div>`;
      case "list": return html`<ul>${node.items.map(item)}</ul>`;
      case "spoiler": return html`<button type="button" class="spoiler" aria-label="Spoiler" @click=${reveal}><span>${all(node.content)}</span></button>`;
      case "link":
      case "url":
      case "autolink": return linkView(node.target, all(node.content));
      case "timestamp": return timeView(Number(node.timestamp) * 1000, node.format);
      case "slashCommand": return html`<button type="button" class="mention" @click=${() => startLine(`/${node.fullName} `)}>${mentionText(node, names)}</button>`;
      default: return html`<span class="mention">${mentionText(node, names)}</span>`;
    }
  }

  return html`<span class="markdown">${all(parseMarkdown(source))}</span>`;
}

/** Only web addresses become links. */
export function linkView(url: string | null | undefined, label: Part): Part {
  return url && /^https?:\/\//i.test(url)
    ? html`<a href=${url} target="_blank" rel="noreferrer">${label}</a>`
    : label;
}

function reveal({ currentTarget }: Event): void {
  (currentTarget as Element).removeAttribute("aria-label");
}
