// Games in the background: three people a channel, who take a few seconds over each move.
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import {
  buttonsOf,
  menusOf,
  type LocalDiscord,
  type Message,
  type Player,
} from "../../playground/discord/index.js";

/** A brisk table: people at the quick pace have 45 seconds to write. */
const THINKING_MS = { least: 4000, most: 16_000 };

/** Opens a game in each of that many new servers, and keeps them going. The result stops the players. */
export async function playGames(discord: LocalDiscord, count: number): Promise<() => void> {
  const leaving = new AbortController();
  setMaxListeners(0, leaving.signal);
  const tables = new Map<string, Player[]>();
  let begun = 0;

  async function move(player: Player, board: Message, seat: number): Promise<void> {
    const press = (label: string): ReturnType<Player["click"]> | undefined => {
      const id = buttonsOf(board).find((button) => button.label === label)?.custom_id;
      return id ? player.click(board, id) : undefined;
    };
    if (buttonsOf(board).some(({ label }) => label === "Begin")) {
      await sleep(seat === 0 ? 3000 : 0);
      if (press(seat === 0 ? "Begin" : "Join") && seat === 0) begun++;
      return;
    }
    await sleep(
      THINKING_MS.least + Math.random() * (THINKING_MS.most - THINKING_MS.least),
      undefined,
      leaving,
    );
    for (const { custom_id, options } of menusOf(board)) {
      player.select(board, custom_id, [
        options.find(({ label }) => !label.includes(player.name))?.value ?? "",
      ]);
    }
    if (seat === 0) press("Next round");
    const form = press("Write");
    await form?.acknowledged;
    if (form?.modal) player.submit(form, { meaning: `Something that ${player.name} keeps in a drawer` });
  }

  discord.on("change", ({ kind, message }) => {
    if (kind !== "create" || message.answers) return;
    tables
      .get(message.channel.id)
      ?.forEach((player, seat) => void move(player, message, seat).catch(() => undefined));
  });
  for (let table = 0; table < count; table++) {
    const channel = discord.addGuild();
    const players = ["A", "B", "C"].map((seat) => discord.user(`Player ${table}${seat}`, { channel }));
    tables.set(channel.id, players);
    await players[0].command("gamenight start", { mode: "define", rounds: 15 }).answered;
  }
  while (begun < count) await sleep(100);
  return () => leaving.abort();
}
