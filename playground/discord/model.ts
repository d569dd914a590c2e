import type { ActionRow } from "./schemas/components.js";
import type { Embed } from "./schemas/embed.js";

export interface Named {
  readonly id: string;
  readonly name: string;
}

export interface User extends Named {
  readonly isBot: boolean;
}

export interface Guild extends Named {
  /** False where members bring the app along as a user install. */
  hasBot: boolean;
  readonly roles: Named[];
}

export interface Channel extends Named {
  /** Undefined in a direct message. */
  readonly guildId: string | undefined;
}

export interface Upload {
  readonly name: string;
  readonly data: Uint8Array | string;
  readonly contentType?: string;
}

export interface StoredFile extends Named {
  readonly url: string;
  readonly contentType: string;
  readonly description: string | undefined;
  readonly data: Uint8Array;
  /** The contents, if they are UTF-8 text. */
  readonly text: string | undefined;
}

/** A live message: the same object changes as the bot edits it. */
export interface Message {
  readonly id: string;
  readonly channel: Channel;
  readonly author: User;
  readonly createdAt: number;
  /** The one user who may see an ephemeral message. Undefined for a public one. */
  readonly visibleTo: User | undefined;
  /** The interaction that this answers. `command` is absent for buttons, menus and modals. */
  readonly answers: { readonly id: string; readonly user: User; readonly command?: string } | undefined;
  content: string;
  embeds: Embed[];
  components: ActionRow[];
  files: StoredFile[];
  /** A deferred reply that has no content yet. */
  thinking: boolean;
  /** Filling in a deferred reply does not count. */
  edits: number;
  deleted: boolean;
  /** The ids of the users and roles that any version of it pinged, and "everyone" for @everyone or @here. */
  pinged: string[];
  /** The names of the users, roles and channels that it mentions, by id. */
  names: Record<string, string>;
}

export interface Change {
  readonly kind: "create" | "edit" | "delete";
  readonly message: Message;
}

export type Clock = () => number;
