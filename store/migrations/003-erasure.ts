export const erasure = `
create table servers (
  guild_id text primary key,
  left_at timestamptz
);

-- Set when someone in a game asks to be forgotten: it then goes as soon as it ends.
alter table games add column is_to_be_erased boolean not null default false;
create index games_to_erase on games (ended_at) where is_to_be_erased;
`;
