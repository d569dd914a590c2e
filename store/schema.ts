// The tables as the migrations leave them. Names are snake_case in SQL.
import type { ColumnType, Generated, GeneratedAlways } from "kysely";
import type { Receipt } from "../game/actions.js";
import type { Recurrence } from "../game/schedule.js";
import type { Game, GameOptions } from "../game/state.js";

/** Written as JSON text, read as the value. */
type Json<Value, Written = string> = ColumnType<Value, Written, Written>;

export interface ScheduledLobby {
  options: GameOptions;
  roleId?: string;
}

export interface Tables {
  games: {
    id: string;
    guildId: string;
    channelId: string;
    state: Json<Game>;
    version: Generated<number>;
    deadline: Date | null;
    endedAt: Date | null;
    isToBeErased: Generated<boolean>;
  };
  boards: {
    gameId: string;
    version: Generated<number>;
    shown: Json<Game | null, string | undefined>;
    messageId: string | null;
    posts: Generated<number>;
    postedAt: Date | null;
    checkAt: Date | null;
  };
  gameReceipts: { requestId: string; gameId: string; receipt: Json<Receipt> };
  usedPrompts: { guildId: string; prompt: string; usedAt: Generated<Date> };
  standings: {
    guildId: string;
    userId: string;
    name: string;
    games: number;
    wins: number;
    points: number;
    bestScore: number;
    votesWon: number;
  };
  definitions: {
    id: GeneratedAlways<number>;
    guildId: string;
    word: string;
    meaning: string;
    example: string | null;
    authorId: string;
    authorName: string;
    revision: Generated<number>;
    ups: Generated<number>;
    downs: Generated<number>;
    wilson: GeneratedAlways<number>;
    createdAt: Generated<Date>;
  };
  definitionVotes: { definitionId: number; userId: string; isUp: boolean; requestId: string };
  reports: {
    definitionId: number;
    userId: string;
    reason: string | null;
    channelId: string;
    messageId: string | null;
    createdAt: Generated<Date>;
  };
  ratings: { guildId: string; word: string; userId: string; isPlausible: boolean; requestId: string };
  settings: { guildId: string; filtersWords: Generated<boolean>; reportsChannelId: string | null };
  schedules: {
    guildId: string;
    kind: "lobby" | "daily";
    channelId: string;
    recurrence: Json<Recurrence>;
    lobby: Json<ScheduledLobby | null, string | null>;
    nextAt: Date;
  };
  sources: {
    guildId: string;
    name: string;
    version: string;
    kind: string;
    words: number;
    packed: Uint8Array;
    prompts: Json<string[]>;
  };
  uploads: { requestId: string; content: Uint8Array; savedAt: Generated<Date> };
  wishes: { guildId: string; word: string; count: number };
  countedRequests: { requestId: string; countedAt: Generated<Date> };
  surveyAnswers: { guildId: string; surveyId: string; userId: string; word: string; requestId: string };
  servers: { guildId: string; leftAt: Date | null };
}
