// What a game can be asked to be.
import type { GameOptions } from "../../game/state.js";

export const MODE_CHOICES = [
  "mixed",
  "define",
  "invent",
  "bluff",
  "spot",
  "rack",
] as const satisfies GameOptions["mode"][];

export const PACES = ["quick", "normal", "slow"] as const satisfies GameOptions["pace"][];

export const MOST_ROUNDS = 15;
