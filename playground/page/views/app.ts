import "@skyra/discord-components-core/discord-messages.js";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Room } from "../../web/protocol.js";
import { attach, send, startLine } from "../composing.js";
import { noticeScroll, showNewest } from "../log.js";
import type { State } from "../state.js";
import { composerView } from "./composer.js";
import { messageView } from "./message.js";
import { modalView } from "./modal.js";
import { playersView } from "./players.js";

export function appView(state: State): TemplateResult {
  const { room, messages, modal } = state;
  if (!room) return html`<p class="connecting" role="status">Connecting to the playground…</p>`;
  // Keyed by player, so that one player's choice in a menu is not shown to the next.
  const log = repeat(
    messages,
    ({ id }) => `${room.me} ${id}`,
    (message) => guard([message, room], () => messageView(message, room)),
  );
  return html`
    <header class="top">
      <h1><span aria-hidden="true">#</span> ${room.channelName}</h1>
      <p><strong>Local playground.</strong> This isn't Discord. <span>Nothing leaves this computer.</span></p>
    </header>
    <main @dragover=${(event: Event) => event.preventDefault()} @drop=${takeDrop}>
      <div class="log" role="log" aria-label="Messages" tabindex="0" @scroll=${noticeScroll}>
        <div>
          ${welcomeView(room)}
          <discord-messages no-background>${log}</discord-messages>
        </div>
      </div>
      ${state.hasUnread ? html`<button class="unread" @click=${showNewest}>New messages ↓</button>` : nothing}
      ${composerView(state, room)}
    </main>
    ${playersView(room)} ${modal ? keyed(modal, modalView(modal, state.problem)) : nothing}
  `;
}

function takeDrop(event: DragEvent): void {
  event.preventDefault();
  for (const file of event.dataTransfer?.files ?? []) void attach(file);
}

function welcomeView({ channelName, bot, examples }: Room): TemplateResult {
  const run = (line: string): void => (/[:\s]$/.test(line) ? startLine(line) : void send(line));
  return html`
    <section class="welcome" aria-label="Welcome">
      <div class="hash" aria-hidden="true">#</div>
      <h2>Welcome to #${channelName}!</h2>
      <p>
        Type <kbd>/</kbd> to see all that ${bot.name} can
        do${examples.length > 0 ? ", or try one of these:" : "."}
      </p>
      <div class="examples">
        ${examples.map((line) => html`<button type="button" @click=${() => run(line)}>${line}</button>`)}
      </div>
    </section>
  `;
}
