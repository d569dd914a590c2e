import { coin as coinWords } from "../engine/coin/index.js";
import type { CoinOptions } from "../engine/coin/options.js";
import type { Message } from "../messages/kit/message.js";
import { coinReply } from "../messages/replies/coin.js";
import type { Caller } from "./runtime/job.js";

export function coin(options: Omit<CoinOptions, "words">, caller: Caller): Message {
  // Taken from the request, so that a retry gives the same words.
  const { seed = BigInt(caller.requestId).toString(36).slice(-6) } = options;
  return coinReply(coinWords(options.method === "fresh" ? { ...options, seed } : options), options);
}
