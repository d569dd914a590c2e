export const sourcesAndWishes = `
create table sources (
  guild_id text not null,
  name text collate "C" not null,
  -- The request that added it, so that a cached copy can be told from a later source of the same name.
  version text not null,
  kind text not null,
  words integer not null,
  packed bytea not null,
  prompts jsonb not null,
  primary key (guild_id, name)
);

create table uploads (
  request_id text primary key,
  content bytea not null,
  saved_at timestamptz not null default now()
);

create table wishes (
  guild_id text not null,
  word text collate "C" not null,
  count integer not null,
  primary key (guild_id, word)
);

-- So that a job which runs twice counts once. It says neither who asked nor what.
create table counted_requests (
  request_id text primary key,
  counted_at timestamptz not null default now()
);
create index counted_requests_by_time on counted_requests (counted_at);

create table survey_answers (
  guild_id text not null,
  survey_id text not null,
  user_id text not null,
  word text not null,
  request_id numeric(20) not null,
  primary key (guild_id, survey_id, user_id)
);
`;
