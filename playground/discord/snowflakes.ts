import type { Clock } from "./model.js";

const DISCORD_EPOCH = 1_420_070_400_000n;
const TIME_SHIFT = 22n;

/** A source of ids that carry their time, as Discord's do, and that rise even if the clock stands still. */
export function snowflakes(now: Clock): () => string {
  // A floor, so that a test's clock set before Discord existed still gives ids of the usual 17 digits or more.
  let last = 10n ** 17n;
  return () => {
    const fromClock = (BigInt(Math.floor(now())) - DISCORD_EPOCH) << TIME_SHIFT;
    last = fromClock > last ? fromClock : last + 1n;
    return String(last);
  };
}
