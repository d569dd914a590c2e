// Plays game night as people do: by reading the newest board and pressing what is on it.
import { PermissionFlagsBits } from "discord-api-types/v10";
import { buttonsOf, menusOf, textOf } from "../../playground/discord/index.js";
import { MEMBER_PERMISSIONS } from "../../playground/discord/permissions.js";
import { until } from "./servers.js";
import { privateAnswerTo } from "./system.js";

export const MODERATOR = { permissions: MEMBER_PERMISSIONS | PermissionFlagsBits.ManageMessages };
export const MANAGER = { permissions: MEMBER_PERMISSIONS | PermissionFlagsBits.ManageGuild };

export function buttonOn(message, label) {
  const button = buttonsOf(message).find((one) => one.label === label || one.emoji?.name === label);
  if (!button) throw new Error(`No "${label}" button on: ${textOf(message)}`);
  return button.custom_id;
}

export const press = (player, message, label) => player.click(message, buttonOn(message, label));

/** Opens a form with a button, and sends it. */
export async function fillIn(player, message, label, texts) {
  const opening = press(player, message, label);
  await opening.acknowledged;
  return player.submit(opening, texts);
}

/** Picks the options of a message's menu whose labels hold these texts. */
export function pick(player, message, ...texts) {
  const [{ custom_id, options }] = menusOf(message);
  const values = texts.map((text) => options.find(({ label }) => label.includes(text)).value);
  return player.select(message, custom_id, values);
}

export function tableIn(discord, channel = discord.channel) {
  const posts = () => discord.messages(channel).filter(({ visibleTo, answers }) => !visibleTo && !answers);
  /** Waits until the newest board says this. */
  const board = (pattern) =>
    until(() => {
      const newest = posts().at(-1);
      return newest && new RegExp(pattern).test(textOf(newest)) && newest;
    }).catch(() => {
      throw new Error(`No board says ${pattern}. The channel has:\n${posts().map(textOf).join("\n---\n")}`);
    });

  /** Starts a game that the first of these people hosts, and presses Begin once they are all in. */
  async function begin(options, ...names) {
    const players = names.map((name) => discord.user(name, { channel }));
    await privateAnswerTo(players[0].type(`/gamenight start ${options}`));
    const lobby = await board("Game night");
    for (const player of players.slice(1)) press(player, lobby, "Join");
    press(players[0], await board(`\\b${players.length} player`), "Begin");
    await board("Round 1 of");
    return players;
  }

  const write = async (player, texts) =>
    privateAnswerTo(await fillIn(player, await board("Press Write"), "Write", texts));
  const vote = async (player, ...texts) =>
    privateAnswerTo(pick(player, await board("voted so far"), ...texts));
  return { posts, board, begin, write, vote };
}
