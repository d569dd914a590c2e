// A varied evening of whichever modes suit the number of players.
import type { ModeName, World } from "../state.js";
import { MODES } from "./index.js";

/** It opens with the first mode that suits, then takes one of the least played, and never the same twice running. */
export function nextInMix(played: ModeName[], players: number, isLast: boolean, world: World): ModeName {
  const suitable = (Object.keys(MODES) as ModeName[]).filter((mode) => MODES[mode].suitsFrom <= players);
  if (played.length === 0) return suitable[0];
  // Doubled tile points would outweigh the rest of the evening.
  const candidates = suitable.filter((mode) => mode !== played.at(-1) && !(isLast && mode === "rack"));
  const timesPlayed = (mode: ModeName): number => played.filter((other) => other === mode).length;
  return (
    world
      .shuffled(candidates)
      .sort((a, b) => timesPlayed(a) - timesPlayed(b))
      .at(0) ?? suitable[0]
  );
}
