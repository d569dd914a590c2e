import "@skyra/discord-components-core/discord-embed.js";
import "@skyra/discord-components-core/discord-embed-description.js";
import "@skyra/discord-components-core/discord-embed-footer.js";
import { html, nothing, type TemplateResult } from "lit";
import type { Embed } from "../../discord/schemas/embed.js";
import { formatTime } from "../../text/time.js";
import type { FileView, MessageView } from "../../web/protocol.js";
import { fileView } from "./file.js";
import { linkView, markdownView } from "./markdown.js";

/** The attached file that an embed's picture names. Pictures from the web are never fetched. */
export function pictureOf(picture: Embed["image"], { files }: MessageView): FileView | undefined {
  return files.find(({ name }) => picture?.url === `attachment://${name}`);
}

export function embedView(embed: Embed, message: MessageView): TemplateResult {
  const { title, url, description, fields, color, author, footer, timestamp } = embed;
  const markdown = (source: string): TemplateResult => markdownView(source, message.names);
  const image = pictureOf(embed.image, message);
  const footnote = [footer?.text, timestamp && formatTime(Date.parse(timestamp), "s")]
    .filter(Boolean)
    .join(" • ");
  // The component's own title and field names take no markdown, and its fields don't reflow on a phone.
  return html`
    <discord-embed
      slot="embeds"
      .color=${typeof color === "number" ? `#${color.toString(16).padStart(6, "0")}` : undefined}
      .authorName=${author?.name}
      .thumbnail=${pictureOf(embed.thumbnail, message)?.url}
    >
      <discord-embed-description slot="description">
        <div class="embed">
          ${title ? html`<h3>${linkView(url, markdown(title))}</h3>` : nothing}
          ${description ? markdown(description) : nothing}
          ${
            fields?.length
              ? html`<dl>
                  ${fields.map(
                    ({ name, value, inline }) =>
                      html`<div class=${inline ? "inline" : ""}>
                        <dt>${markdown(name)}</dt>
                        <dd>${markdown(value)}</dd>
                      </div>`,
                  )}
                </dl>`
              : nothing
          }
          ${image ? fileView(image) : nothing}
        </div>
      </discord-embed-description>
      ${footnote ? html`<discord-embed-footer slot="footer">${footnote}</discord-embed-footer>` : nothing}
    </discord-embed>
  `;
}
