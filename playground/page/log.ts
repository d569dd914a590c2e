/** The list of messages. It is laid out from the bottom, where its scroll position is zero. */
import type { MessageView } from "../web/protocol.js";
import { state, update } from "./state.js";

const log = (): Element | null => document.querySelector(".log");

export function showNewest(): void {
  log()?.scrollTo(0, 0);
}

/** Someone who has scrolled well back to read is left there, unless the message is for them. */
export function addMessage(message: MessageView): void {
  const { scrollTop = 0, clientHeight = 0 } = log() ?? {};
  const isMine = (message.answers?.user ?? message.author).name === state.room?.me;
  const follows = isMine || -scrollTop <= clientHeight;
  update({ messages: [...state.messages, message], hasUnread: !follows });
  if (follows) showNewest();
}

export function noticeScroll(): void {
  if (state.hasUnread && (log()?.scrollTop ?? 0) > -1) update({ hasUnread: false });
}
