import { ClientError, type InteractionHandle, type Player } from "../discord/index.js";
import type { Upload } from "../discord/model.js";

/** Sends a command. A file that the line doesn't name goes to its first free attachment option. */
export async function sendCommand(
  player: Player,
  typed: string,
  files: Upload[],
): Promise<InteractionHandle> {
  let line = typed;
  for (const { name } of files.filter((file) => !typed.includes(`:${file.name}`))) {
    const { items } = await player.suggest(`${line} `);
    const option = items.find(({ kind }) => kind === "attachment");
    if (!option) throw new ClientError(`Only a command that takes a file can send "${name}".`);
    line = option.line + name;
  }
  return player.type(line, (name) => files.find((file) => file.name === name));
}
