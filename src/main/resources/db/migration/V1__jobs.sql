-- Runs on SQLite and on PostgreSQL. Times are milliseconds since the epoch.

-- Kept small, since every poll and listing reads it. Ids sort by time of creation.
create table job (
    id              text primary key,
    owner           text not null,
    name            text,
    status          text not null,
    outcome         text,
    stop_reason     text,
    error           text,
    stop_requested  boolean not null default false,
    -- Rises whenever a worker takes the job; a worker's writes count only while it matches.
    attempt         integer not null default 0,
    idempotency_key text,
    fingerprint     text,
    created_at      bigint not null,
    started_at      bigint,
    ended_at        bigint,
    elapsed_millis  double precision not null default 0,
    iterations      bigint not null default 0,
    violation       integer,
    penalty         bigint
);
create index job_by_owner on job (owner, id);
create index job_by_status on job (status, owner, id);
create unique index job_by_idempotency_key on job (owner, idempotency_key) where idempotency_key is not null;

create table job_request (
    job_id  text primary key references job (id) on delete cascade,
    request text not null
);

create table job_result (
    job_id       text primary key references job (id) on delete cascade,
    improvements text not null,
    result       text not null
);

-- The queue, with the columns that db-scheduler expects.
create table scheduled_tasks (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_due on scheduled_tasks (picked, execution_time);
