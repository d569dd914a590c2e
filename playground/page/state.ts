import type { Suggestions } from "../discord/client/suggestions.js";
import type { Modal } from "../discord/schemas/modal.js";
import type { MessageView, Room } from "../web/protocol.js";

/** Everything that the page draws. */
export interface State {
  readonly isConnected: boolean;
  readonly room?: Room;
  readonly messages: readonly MessageView[];
  /** Whether a message has arrived out of sight. */
  readonly hasUnread?: boolean;
  readonly modal?: Modal;
  /** Why the last action failed. */
  readonly problem?: string;
  /** The message being written, and its files. */
  readonly line: string;
  readonly files: readonly File[];
  /** For the line as it stands now. */
  readonly suggestions?: Suggestions;
  /** The index of the suggestion that Enter would take. */
  readonly highlighted?: number;
}

export let state: State = { isConnected: false, messages: [], line: "", files: [] };

export const changes = new EventTarget();

export function update(change: Partial<State>): void {
  state = { ...state, ...change };
  changes.dispatchEvent(new Event("change"));
}
