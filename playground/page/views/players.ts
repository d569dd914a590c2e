import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Room } from "../../web/protocol.js";
import { act } from "../connection.js";
import { avatarOf } from "./avatar.js";

export function playersView({ players, me }: Room): TemplateResult {
  return html`
    <aside class="players" aria-label="Players">
      <h2 id="playing-as">Playing as</h2>
      <div role="radiogroup" aria-labelledby="playing-as">
        ${players.map(
          ({ name, isModerator }) => html`
            <label>
              <input
                type="radio"
                name="player"
                aria-label=${name}
                .checked=${live(name === me)}
                @change=${() => act({ kind: "play", name })}
              />
              <img src=${avatarOf({ name })} alt="" />
              ${name} ${isModerator ? html`<small title="Moderator: has Manage Server">mod</small>` : nothing}
            </label>
          `,
        )}
      </div>
      <button type="button" aria-label="Add a player" @click=${() => act({ kind: "addPlayer" })}>
        <b>+</b> <span>Add a player</span>
      </button>
      <p>Switch players to take everyone's turn, or open another tab for each.</p>
    </aside>
  `;
}
