// Everyone makes up a word, and the room says which could be real.
import type { Count, Gain, Person, PromptOf } from "../state.js";
import { award, madeUpWord, type Mode } from "./mode.js";

const POINTS = { convincing: 3, agreeingAlways: 2, agreeingMostly: 1 };

export const invent: Mode<PromptOf<"invent">> = {
  suitsFrom: 2,
  picksMany: true,
  accept: ({ opinion }) => madeUpWord({ opinion }),
  judge(counts, _prompt, players) {
    const winners = counts.filter(convinces);
    const forConvincing = winners.flatMap(({ authors }) => award(authors, POINTS.convincing));
    return {
      winners,
      gains: [...forConvincing, ...players.flatMap((player) => forAgreeing(player, counts))],
    };
  },
};

/** The engine breaks a tie. It also stands in for a room of one, who would gain by saying no. */
function convinces({ voters, doubters, opinion }: Count): boolean {
  const raters = voters.length + doubters.length;
  if (raters === 0) return false;
  if (raters === 1 || voters.length === doubters.length) return opinion?.plausible === true;
  return voters.length > doubters.length;
}

function forAgreeing(player: Person, counts: Count[]): Gain[] {
  const isAmong = (people: Person[]): boolean => people.some(({ id }) => id === player.id);
  const rated = counts.filter(({ voters, doubters }) => isAmong(voters) || isAmong(doubters));
  const agreed = rated.filter((count) => isAmong(count.voters) === convinces(count));
  if (agreed.length === 0 || agreed.length < rated.length / 2) return [];
  return award([player], agreed.length === rated.length ? POINTS.agreeingAlways : POINTS.agreeingMostly);
}
