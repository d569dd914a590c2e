import { nextOccurrence, type Recurrence } from "../game/schedule.js";
import { inServer, type Caller } from "../messages/kit/caller.js";
import { isFault } from "../messages/kit/discord-errors.js";
import type { Message } from "../messages/kit/message.js";
import { cannotPostIn, channelNotice, settingsReply } from "../messages/replies/settings.js";
import { deleteSchedule, findSchedule, saveSchedule } from "../store/schedules.js";
import { changeSettings, settingsOf, type ServerSettings } from "../store/settings.js";
import type { Answerer, Services } from "./runtime/job.js";

export const showSettings: Answerer<null> = async (_input, caller, { db }) => {
  const { guildId } = inServer(caller);
  const daily = await findSchedule(db, { guildId, kind: "daily" });
  const weekly = await findSchedule(db, { guildId, kind: "lobby" });
  return settingsReply({ ...(await settingsOf(db, guildId)), daily, weekly });
};

export const setSettings: Answerer<Partial<ServerSettings>> = async (changes, caller, services) => {
  if (changes.reportsChannelId) await tryChannel(changes.reportsChannelId, channelNotice(), caller, services);
  await changeSettings(services.db, inServer(caller).guildId, changes);
  return showSettings(null, caller, services);
};

export const setDailyWord: Answerer<{ channelId?: string; recurrence: Recurrence }> = async (
  { channelId, recurrence },
  caller,
  services,
) => {
  const key = { guildId: inServer(caller).guildId, kind: "daily" } as const;
  if (channelId) {
    const nextAt = nextOccurrence(recurrence, services.now());
    await tryChannel(channelId, channelNotice(nextAt), caller, services);
    await saveSchedule(services.db, { ...key, channelId, recurrence, lobby: null, nextAt: new Date(nextAt) });
  } else {
    await deleteSchedule(services.db, key);
  }
  return showSettings(null, caller, services);
};

/** A missing permission is best found now, while an admin is there to hear of it. */
async function tryChannel(id: string, notice: Message, caller: Caller, { courier }: Services): Promise<void> {
  await courier.post(id, notice, caller.address.id).catch((error: unknown) => {
    throw isFault(error, "silenced") ? cannotPostIn(id) : error;
  });
}
