import type { Game, GameOptions } from "../../game/state.js";
import { COLOURS } from "../kit/colours.js";
import { customId } from "../kit/custom-id.js";
import { lines, md } from "../kit/markdown.js";
import type { Button, Message } from "../kit/message.js";
import { countdown, counted, nameOf, namesOf } from "../kit/wording.js";
import { scriptOf } from "./modes/index.js";

const MIXED = md`A bit of everything: define new words, invent your own and bluff about real ones.`;

export const summaryOf = ({ mode, rounds, pace, source }: GameOptions): string =>
  `${mode === "mixed" ? "Mixed" : scriptOf({ mode }).name} · ${counted(rounds, "round")} · ${pace} pace${source ? ` · words from ${source}` : ""}`;

export const joinButton = ({ id }: Game): Button => ({ id: customId("game-join", id), label: "Join" });

export const leaveButton = ({ id }: Game): Button => ({ id: customId("game-leave", id), label: "Leave" });

export function lobbyBoard(game: Game): Message {
  const { id, step, options, players, hostId, deadline = 0 } = game;
  const host = players.find((player) => player.id === hostId);
  return {
    card: {
      colour: COLOURS.gold,
      title: md`🎲 Game night`,
      body: lines(
        options.mode === "mixed" ? MIXED : scriptOf({ mode: options.mode }).blurb,
        "",
        host
          ? md`Press **Join** to play. ${nameOf(host)} presses **Begin** when everyone is in.`
          : md`Press **Join** to play. The first one in is the host.`,
        md`-# If nothing happens, the lobby closes ${countdown(deadline)}.`,
      ),
      sections: host && [
        { title: md`${counted(players.length, "player")}`, body: namesOf(players, Infinity) },
      ],
      footer: summaryOf(options),
    },
    rows: [
      [
        { ...joinButton(game), style: "primary" },
        leaveButton(game),
        { id: customId("game-next", id, step), label: "Begin", style: "success" },
      ],
    ],
  };
}
