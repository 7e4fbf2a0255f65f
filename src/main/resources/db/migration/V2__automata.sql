-- Runs on SQLite and on PostgreSQL. The two JSON texts come last, so that a listing never reads past them.
create table automaton (
    owner       text not null,
    name        text not null,
    description text,
    updated_at  bigint not null,
    definition  text not null,
    analysis    text not null,
    primary key (owner, name)
);
