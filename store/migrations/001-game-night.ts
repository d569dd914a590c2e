export const gameNight = `
create table games (
  id text primary key,
  guild_id text not null,
  channel_id text not null,
  state jsonb not null,
  version integer not null default 1,
  deadline timestamptz,
  ended_at timestamptz
);
create unique index one_game_a_channel on games (channel_id) where ended_at is null;
create index games_by_deadline on games (deadline) where ended_at is null;
create index games_by_end on games (ended_at) where ended_at is not null;

-- Apart from games, so that a board can stay locked while Discord is slow and votes still go in.
create table boards (
  game_id text primary key references games on delete cascade,
  version integer not null default 0,
  shown jsonb,
  message_id text,
  posts integer not null default 0,
  posted_at timestamptz,
  check_at timestamptz default 'epoch'
);
create index boards_by_check on boards (check_at) where check_at is not null;

create table game_receipts (
  request_id text primary key,
  game_id text not null references games on delete cascade,
  receipt jsonb not null
);
create index game_receipts_by_game on game_receipts (game_id);

create table used_prompts (
  guild_id text not null,
  prompt text not null,
  used_at timestamptz not null default now(),
  primary key (guild_id, prompt)
);

create table standings (
  guild_id text not null,
  user_id text not null,
  name text not null,
  games integer not null,
  wins integer not null,
  points integer not null,
  best_score integer not null,
  votes_won integer not null,
  primary key (guild_id, user_id)
);
create index standings_by_points on standings (guild_id, points desc);

create table definitions (
  id integer primary key generated always as identity,
  guild_id text not null,
  word text collate "C" not null,
  meaning text not null,
  example text,
  author_id text not null,
  author_name text not null,
  revision integer not null default 1,
  ups integer not null default 0,
  downs integer not null default 0,
  -- The lower bound of Wilson's 95% interval (z = 1.96) for the share of up votes.
  wilson double precision not null generated always as (
    case when ups = 0 then 0 else
      (ups + 1.9208 - 1.96 * sqrt(ups::double precision * downs / (ups + downs) + 0.9604))
        / (ups + downs + 3.8416)
    end
  ) stored,
  created_at timestamptz not null default now(),
  unique (guild_id, word, meaning)
);
create index definitions_by_rank on definitions (guild_id, wilson desc, downs, id);
create index definitions_by_author on definitions (guild_id, author_id);

create table definition_votes (
  definition_id integer not null references definitions on delete cascade,
  user_id text not null,
  is_up boolean not null,
  request_id numeric(20) not null,
  primary key (definition_id, user_id)
);

create table reports (
  definition_id integer not null references definitions on delete cascade,
  user_id text not null,
  reason text,
  channel_id text not null,
  message_id text,
  created_at timestamptz not null default now(),
  primary key (definition_id, user_id)
);

create table ratings (
  guild_id text not null,
  word text not null,
  user_id text not null,
  is_plausible boolean not null,
  request_id numeric(20) not null,
  primary key (guild_id, word, user_id)
);

create table settings (
  guild_id text primary key,
  filters_words boolean not null default true,
  reports_channel_id text
);

create table schedules (
  guild_id text not null,
  kind text not null,
  channel_id text not null,
  recurrence jsonb not null,
  lobby jsonb,
  next_at timestamptz not null,
  primary key (guild_id, kind)
);
create index schedules_by_time on schedules (next_at);
`;
