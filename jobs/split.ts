import { split as splitText, type SplitSource } from "../engine/split/index.js";
import type { Message } from "../messages/kit/message.js";
import { splitReply } from "../messages/replies/split.js";

export function split({ text, source }: { text: string; source?: SplitSource }): Message {
  return splitReply(text, splitText(text, { source }));
}
