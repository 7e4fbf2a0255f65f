-- Runs on SQLite and on PostgreSQL.

-- How many workers were lost while they ran the job.
alter table job add column crashes integer not null default 0;
alter table job add column met_memory_shortage boolean not null default false;

create index job_by_end on job (ended_at) where ended_at is not null;
