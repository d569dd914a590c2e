import type { Directory } from "./directory.js";
import { FILE_SIZE_LIMIT, type Files } from "./files.js";
import type { Change, Clock, Message, StoredFile, Upload } from "./model.js";
import { DEFAULT_MENTIONS, pingsIn } from "./pings.js";
import { Refusal } from "./refusal.js";
import type { MessageBody } from "./schemas/message.js";

const FILE_COUNT_LIMIT = 10;

/** A post or an edit, as it arrived. */
export interface Draft {
  readonly route: keyof typeof DEFAULT_MENTIONS;
  readonly body: MessageBody;
  /** By the number in each `files[n]` form field. */
  readonly uploads?: ReadonlyMap<string, Upload>;
}

type Envelope = Pick<Message, "channel" | "author"> & Partial<Pick<Message, "visibleTo" | "answers">>;

interface Surroundings {
  readonly directory: Directory;
  readonly files: Files;
  readonly now: Clock;
  readonly nextId: () => string;
  readonly onChange: (change: Change) => void;
}

/** Every channel's messages, oldest first. */
export class Messages {
  readonly #messages = new Map<string, Message>();

  constructor(private readonly surroundings: Surroundings) {}

  get(id: string): Message | undefined {
    return this.#messages.get(id);
  }

  in(channelId: string): Message[] {
    return [...this.#messages.values()].filter(({ channel }) => channel.id === channelId);
  }

  /** Without a draft, posts the "thinking…" placeholder of a deferred reply. */
  post({ channel, author, visibleTo, answers }: Envelope, draft?: Draft): Message {
    const { nextId, now, onChange } = this.surroundings;
    const message: Message = {
      id: nextId(),
      createdAt: now(),
      channel,
      author,
      visibleTo,
      answers,
      content: "",
      embeds: [],
      components: [],
      files: [],
      thinking: true,
      edits: 0,
      deleted: false,
      pinged: [],
      names: {},
    };
    if (draft) this.#write(message, draft);
    this.#messages.set(message.id, message);
    onChange({ kind: "create", message });
    return message;
  }

  edit(message: Message, draft: Draft): Message {
    if (message.deleted) throw new Refusal("unknownMessage");
    this.#write(message, draft);
    this.surroundings.onChange({ kind: "edit", message });
    return message;
  }

  delete(message: Message): void {
    this.#messages.delete(message.id);
    message.deleted = true;
    this.surroundings.onChange({ kind: "delete", message });
  }

  /** Changes nothing if it refuses. */
  #write(message: Message, draft: Draft): void {
    const { body, route } = draft;
    const content = body.content === undefined ? message.content : (body.content ?? "").trim();
    const embeds = body.embeds === undefined ? message.embeds : (body.embeds ?? []);
    const components = body.components === undefined ? message.components : (body.components ?? []);
    const files = this.#filesAfter(message, draft);
    if (!content && embeds.length + components.length + files.length === 0) throw new Refusal("emptyMessage");

    const pings = pingsIn(body.content ?? "", body.allowed_mentions ?? DEFAULT_MENTIONS[route]);
    if (!message.thinking) message.edits++;
    Object.assign(message, { content, embeds, components, files, thinking: false });
    message.pinged = [...new Set([...message.pinged, ...pings])];
    message.names = this.#namesIn(message);
  }

  #filesAfter(message: Message, { body: { attachments }, uploads = new Map() }: Draft): StoredFile[] {
    const listed = new Map(attachments?.map((attachment) => [attachment.id, attachment]));
    const kept = message.files.filter(({ id }) => attachments === undefined || listed.has(id));
    if (kept.length + uploads.size > FILE_COUNT_LIMIT) throw new Refusal("tooManyAttachments");
    const added = Array.from(uploads, ([number, { name, data }]) => {
      if (Buffer.byteLength(data) > FILE_SIZE_LIMIT) throw new Refusal("tooLarge", name);
      const { filename, description } = listed.get(number) ?? {};
      return this.surroundings.files.add({ name: filename ?? name, data }, description ?? undefined);
    });
    return [...kept, ...added];
  }

  #namesIn({ content, embeds, channel }: Message): Record<string, string> {
    const mentions = `${content}${JSON.stringify(embeds)}`.matchAll(/<(?:@[!&]?|#)(\d+)>/g);
    const found = Array.from(mentions, ([, id]) => this.surroundings.directory.find(id, channel));
    return Object.fromEntries(found.flatMap((named) => (named ? [[named.id, named.name]] : [])));
  }
}
