import type { PageEvent, PageRequest, Reply } from "../web/protocol.js";
import { addMessage, showNewest } from "./log.js";
import { state, update } from "./state.js";

const RECONNECT_AFTER_MS = 1000;
const PLAYER_KEY = "player";
const OFFLINE = { error: "The playground isn't running." };

const waiting = new Map<number, (reply: Reply) => void>();
let socket: WebSocket | undefined;
let requestCount = 0;

/** Connects, and keeps reconnecting. A tab keeps its player across reloads. */
export function connect(): void {
  socket = new WebSocket(`ws://${location.host}/`);
  socket.onopen = () => {
    update({ isConnected: true, problem: undefined });
    void ask({ kind: "play", name: sessionStorage.getItem(PLAYER_KEY) ?? undefined });
  };
  socket.onmessage = ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as PageEvent);
  socket.onclose = () => {
    for (const answer of waiting.values()) answer(OFFLINE);
    waiting.clear();
    update({ isConnected: false });
    setTimeout(connect, RECONNECT_AFTER_MS);
  };
}

export function ask(request: PageRequest): Promise<Reply> {
  if (!state.isConnected) return Promise.resolve(OFFLINE);
  const number = ++requestCount;
  socket?.send(JSON.stringify({ number, request }));
  return new Promise((resolve) => waiting.set(number, resolve));
}

/** Does something as the player, and shows the modal or the problem that comes of it. */
export async function act(request: PageRequest): Promise<boolean> {
  update({ problem: undefined });
  const { error, modal } = await ask(request);
  if (error) update({ problem: error });
  if (modal) update({ modal });
  return error === undefined;
}

function receive(event: PageEvent): void {
  switch (event.kind) {
    case "seated":
      sessionStorage.setItem(PLAYER_KEY, event.room.me);
      document.title = `${event.room.me} · ${event.room.bot.name} playground`;
      update({ room: event.room, messages: event.messages });
      showNewest();
      break;
    case "room":
      update({ room: event.room });
      break;
    case "create":
      addMessage(event.message);
      break;
    case "edit":
      update({
        messages: state.messages.map((old) => (old.id === event.message.id ? event.message : old)),
      });
      break;
    case "delete":
      update({ messages: state.messages.filter(({ id }) => id !== event.id) });
      break;
    case "reply":
      waiting.get(event.number)?.(event.reply);
      waiting.delete(event.number);
  }
}
