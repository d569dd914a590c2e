import { explainWord } from "../engine/explain/index.js";
import type { Message } from "../messages/kit/message.js";
import { iswordReply } from "../messages/replies/isword.js";

export function isword({ words }: { words: string[] }): Message {
  return iswordReply(words.map((word) => explainWord(word)));
}
