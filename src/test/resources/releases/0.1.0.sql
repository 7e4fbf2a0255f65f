PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "flyway_schema_history" (
    "installed_rank" INT NOT NULL PRIMARY KEY,
    "version" VARCHAR(50),
    "description" VARCHAR(200) NOT NULL,
    "type" VARCHAR(20) NOT NULL,
    "script" VARCHAR(1000) NOT NULL,
    "checksum" INT,
    "installed_by" VARCHAR(100) NOT NULL,
    "installed_on" TEXT NOT NULL DEFAULT (strftime('%Y-%m-%d %H:%M:%f','now')),
    "execution_time" INT NOT NULL,
    "success" BOOLEAN NOT NULL
);
INSERT INTO flyway_schema_history VALUES(1,'1','jobs','SQL','V1__jobs.sql',-1922101673,'','2026-12-20 03:02:33.349',13,1);
INSERT INTO flyway_schema_history VALUES(2,'2','automata','SQL','V2__automata.sql',1962950321,'','2026-12-20 03:02:33.364',0,1);
INSERT INTO flyway_schema_history VALUES(3,'3','recovery','SQL','V3__recovery.sql',1014758456,'','2026-12-20 03:02:33.376',1,1);
CREATE TABLE job (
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
, crashes integer not null default 0, met_memory_shortage boolean not null default false);
INSERT INTO job VALUES('01a29166-e75c-7000-87e4-07c518772afa','local','Süd','FINISHED','FEASIBLE','COMPLETED',NULL,0,1,NULL,NULL,1797735769948,1797735770472,1797735771085,324.25975399999998672,1,0,0,0,0);
INSERT INTO job VALUES('01a29166-ec59-7000-ac7f-0f03a9169032','local','March','FINISHED','OPTIMAL','COMPLETED',NULL,0,1,NULL,NULL,1797735771225,1797735771246,1797735771675,351.29461099999997487,0,0,0,0,0);
CREATE TABLE job_request (
    job_id  text primary key references job (id) on delete cascade,
    request text not null
);
INSERT INTO job_request VALUES('01a29166-e75c-7000-87e4-07c518772afa','{"name":"Süd","problem":{"type":"rotating","teams":2,"shifts":[{"id":"d","start":"08:00","end":"16:00"}],"demand":[{"shift":"d","count":1}],"rules":[{"type":"automaton","definition":{"description":"At most three days in a row","alphabet":["d","x"],"regex":"x* (d{1,3} x+)* d{0,3}"}}]}}');
INSERT INTO job_request VALUES('01a29166-ec59-7000-ac7f-0f03a9169032','{"name":"March","problem":{"type":"dated","start":"2027-03-01","days":7,"timeZone":"Europe/Berlin","shifts":[{"id":"d","start":"08:00","end":"16:00"}],"employees":[{"id":"A","leave":[{"dates":"2027-03-04"}]},{"id":"B"}],"demand":[{"shift":"d","count":1}],"rules":[{"type":"stretch","of":"d","max":3}],"requests":[{"employee":"A","dates":"2027-03-02","want":"d","weight":5}]},"solver":{"noImprovementSeconds":0.5}}');
CREATE TABLE job_result (
    job_id       text primary key references job (id) on delete cascade,
    improvements text not null,
    result       text not null
);
INSERT INTO job_result VALUES('01a29166-e75c-7000-87e4-07c518772afa','[{"elapsedMillis":323.848814,"iterations":0,"violation":0,"penalty":0}]','{"outcome":"FEASIBLE","rows":[{"id":"1","days":["d","x","d","x","d","x","x"]},{"id":"2","days":["x","d","x","d","x","d","d"]}],"violations":[],"hardUnits":0,"penalty":0,"penaltyByRule":[],"metrics":{"teams":2,"hoursPerWeek":28.0,"shifts":7,"hours":56.0,"nights":0,"freeWeekends":1,"workedWeekends":1,"longestRun":3,"shortestRestHours":16.0,"rows":[{"id":"1","shifts":3,"hours":24.0,"nights":0,"freeWeekends":1,"workedWeekends":0},{"id":"2","shifts":4,"hours":32.0,"nights":0,"freeWeekends":0,"workedWeekends":1}]},"bound":null,"goals":[],"conflict":[],"suggestions":[],"alternatives":[],"statistics":{"method":"reroute","seed":1,"solveMillis":323.898,"iterations":1}}');
INSERT INTO job_result VALUES('01a29166-ec59-7000-ac7f-0f03a9169032','[{"elapsedMillis":45.313156,"iterations":0,"violation":7,"penalty":5},{"elapsedMillis":350.580421,"iterations":0,"violation":0,"penalty":0}]','{"outcome":"OPTIMAL","rows":[{"id":"A","days":["d","d","d","x","d","d","d"]},{"id":"B","days":["x","x","x","d","x","x","x"]}],"violations":[],"hardUnits":0,"penalty":0,"penaltyByRule":[],"metrics":{"teams":2,"hoursPerWeek":28.0,"shifts":7,"hours":56.0,"nights":0,"freeWeekends":1,"workedWeekends":1,"longestRun":3,"shortestRestHours":16.0,"rows":[{"id":"A","shifts":6,"hours":48.0,"nights":0,"freeWeekends":0,"workedWeekends":1,"balances":{}},{"id":"B","shifts":1,"hours":8.0,"nights":0,"freeWeekends":1,"workedWeekends":0,"balances":{}}]},"penaltyByEmployee":[],"gaps":[],"bound":0,"goals":[],"conflict":[],"suggestions":[],"alternatives":[],"statistics":{"method":"reroute","seed":1,"solveMillis":350.595,"iterations":0}}');
CREATE TABLE scheduled_tasks (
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
CREATE TABLE automaton (
    owner       text not null,
    name        text not null,
    description text,
    updated_at  bigint not null,
    definition  text not null,
    analysis    text not null,
    primary key (owner, name)
);
INSERT INTO automaton VALUES('local','short-runs','At most three days in a row',1797735768520,'{"description":"At most three days in a row","alphabet":["d","x"],"regex":"x* (d{1,3} x+)* d{0,3}"}','{"states":{"declared":null,"deterministic":5,"minimal":4},"unreachableStates":[],"deadStates":[],"shortestWord":[],"minimal":{"states":["1","2","3","4"],"start":"1","accepting":["1","2","3","4"],"transitions":[{"from":"1","on":["d"],"to":"2"},{"from":"1","on":["x"],"to":"1"},{"from":"2","on":["d"],"to":"3"},{"from":"2","on":["x"],"to":"1"},{"from":"3","on":["d"],"to":"4"},{"from":"3","on":["x"],"to":"1"},{"from":"4","on":["x"],"to":"1"}]}}');
CREATE INDEX "flyway_schema_history_s_idx" ON "flyway_schema_history" ("success");
CREATE INDEX job_by_owner on job (owner, id);
CREATE INDEX job_by_status on job (status, owner, id);
CREATE UNIQUE INDEX job_by_idempotency_key on job (owner, idempotency_key) where idempotency_key is not null;
CREATE INDEX scheduled_tasks_due on scheduled_tasks (picked, execution_time);
CREATE INDEX job_by_end on job (ended_at) where ended_at is not null;
COMMIT;
