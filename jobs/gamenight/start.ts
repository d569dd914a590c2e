import { openLobby } from "../../game/flow.js";
import type { GameOptions, Person } from "../../game/state.js";
import { LOBBY_OPENED, refusalFor } from "../../messages/gamenight/private.js";
import { inServer } from "../../messages/kit/caller.js";
import { addGame, findGame, type Place } from "../../store/games.js";
import type { Answerer, Services } from "../runtime/job.js";
import { showAndTime, worldOf } from "./turn.js";

export const startGame: Answerer<GameOptions> = async (options, caller, services) => {
  const isOpen = await openGame(caller.address.id, inServer(caller), options, caller.user, services);
  if (!isOpen) throw refusalFor("channelBusy");
  return LOBBY_OPENED;
};

/** Says whether the game with this id exists now, which it won't if the channel has another. */
export async function openGame(
  id: string,
  place: Place,
  options: GameOptions,
  host: Person | undefined,
  services: Services,
): Promise<boolean> {
  const { guildId } = place;
  await addGame(services.db, place, openLobby(id, options, host, worldOf(services)));
  const stored = await findGame(services.db, { guildId, id });
  if (stored) await showAndTime(guildId, undefined, stored.state, services);
  return stored !== undefined;
}
