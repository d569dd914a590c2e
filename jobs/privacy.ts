import { act } from "../game/act.js";
import type { Game, Person } from "../game/state.js";
import { ERASED, memberExport } from "../messages/replies/privacy.js";
import { entriesBy, eraseMember, gamesWith, rowsAbout } from "../store/members.js";
import { takeTurn } from "./gamenight/turn.js";
import type { Answerer } from "./runtime/job.js";

const THE_BOT = { person: { id: "", name: "" }, isModerator: true, requestId: "0" };

export const exportMember: Answerer<null> = async (_input, { user }, { db }) => {
  const games = (await gamesWith(db, user.id)).map(({ guildId, state }) => ({
    guildId,
    ...partIn(state, user),
  }));
  const entries = await entriesBy(db, user.id);
  return memberExport({ userId: user.id, ...(await rowsAbout(db, user.id)), games, entries });
};

export const forgetMember: Answerer<null> = async (_input, { user }, services) => {
  // Otherwise a game's end would record them again.
  for (const { guildId, state } of await gamesWith(services.db, user.id)) {
    await takeTurn({ guildId, id: state.id }, services, (game, world) => {
      const turn = act(game, { type: "kick", personId: user.id }, THE_BOT, world);
      return typeof turn === "string" ? undefined : turn;
    });
  }
  await eraseMember(services.db, user.id);
  return ERASED;
};

/** Their own part only: a game also holds other people's secret entries and votes. */
function partIn({ id, players, phase }: Game, person: Person): object {
  const isThem = (other: Person): boolean => other.id === person.id;
  const vote = phase.name === "voting" ? phase.votes.find(({ voter }) => isThem(voter))?.numbers : undefined;
  return { gameId: id, player: players.find(isThem), vote };
}
