import { coin as coinWords } from "../engine/coin/index.js";
import type { CoinOptions } from "../engine/coin/options.js";
import type { Caller } from "../messages/kit/caller.js";
import type { Message } from "../messages/kit/message.js";
import { coinReply } from "../messages/replies/coin.js";

export function coin(options: Omit<CoinOptions, "words">, caller: Caller): Message {
  // Taken from the request, so that a retry gives the same words.
  const { seed = BigInt(caller.address.id).toString(36).slice(-6) } = options;
  const coinage = coinWords(options.method === "fresh" ? { ...options, seed } : options);
  return coinReply(coinage, options, caller.server !== undefined);
}
