import { gameNight } from "./001-game-night.js";

/** The SQL of each migration. They run in the order of their names. */
export const MIGRATIONS: Record<string, string> = { "001-game-night": gameNight };
