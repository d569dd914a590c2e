import type { Game } from "./state.js";

const [MINUTE, HOUR] = [60, 3600];

/** In seconds. A longer ballot takes longer to read, so each line of one adds `perLine`. */
const PACES = {
  quick: { lobby: 10 * MINUTE, writing: 45, voting: 15, reveal: 8, perLine: 1.5 },
  normal: { lobby: 15 * MINUTE, writing: 90, voting: 35, reveal: 12, perLine: 2.5 },
  slow: { lobby: 24 * HOUR, writing: 12 * HOUR, voting: 8 * HOUR, reveal: MINUTE, perLine: 0 },
};

/** When the present phase ends, if its time runs from `start`. */
export function deadlineFrom(start: number, { phase, options }: Game): number | undefined {
  if (phase.name === "over") return undefined;
  const pace = PACES[options.pace];
  const lines = phase.name === "voting" ? phase.ballot : phase.name === "reveal" ? phase.results : [];
  return start + 1000 * (pace[phase.name] + pace.perLine * lines.length);
}
