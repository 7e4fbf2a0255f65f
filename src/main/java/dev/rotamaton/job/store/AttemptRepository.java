package dev.rotamaton.job.store;

import dev.rotamaton.job.Attempt;
import dev.rotamaton.job.Job;
import dev.rotamaton.job.JobStatus;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Progress;
import dev.rotamaton.solver.StopReason;
import dev.rotamaton.store.Database;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Repository;

/**
 * What workers write. A write does nothing once its job has ended, been deleted or passed to a later attempt. Those that
 * end a job return it if they did.
 */
@Repository
public class AttemptRepository {
    private static final String FENCE = " where id = :id and attempt = :attempt and status = 'RUNNING'";
    private static final String ORPHAN =
            "update job set status = 'QUEUED', express = false, crashes = crashes + 1 where status = 'RUNNING'";

    private final Database database;

    AttemptRepository(Database database) {
        this.database = database;
    }

    /** Takes the job, from another worker if need be. Empty if it has ended or is gone. */
    public Optional<Attempt> begin(String jobId) {
        return begin(jobId, false);
    }

    /** As {@link #begin}, but the job does not count towards its owner's share of the workers. */
    public Optional<Attempt> beginExpress(String jobId) {
        return begin(jobId, true);
    }

    /** The job has moved from the express lane to a worker. */
    public void promote(String jobId) {
        database.writes()
                .sql("update job set express = false where id = ?")
                .param(jobId)
                .update();
    }

    private Optional<Attempt> begin(String jobId, boolean express) {
        return database.writes()
                .sql("""
                        update job set status = 'RUNNING', attempt = attempt + 1, started_at = coalesce(started_at, ?),
                            crashes = crashes + case when status = 'RUNNING' then 1 else 0 end, express = (express and ?)
                        where id = ? and ended_at is null
                        returning *""")
                .params(System.currentTimeMillis(), express, jobId)
                .query(JobRows::attempt)
                .optional();
    }

    public boolean mayContinue(Attempt attempt) {
        return fenced(database.reads().sql("select id from job" + FENCE + " and not stop_requested"), attempt)
                .query(String.class)
                .optional()
                .isPresent();
    }

    public boolean saveProgress(Attempt attempt, Progress progress) {
        return saveProgress(attempt, progress, Outcome.UNKNOWN);
    }

    /** UNKNOWN is a verdict only once the job has ended, so it leaves the outcome as it is. */
    private boolean saveProgress(Attempt attempt, Progress progress, Outcome outcome) {
        int rows = update(attempt, """
                        elapsed_millis = :elapsed, iterations = :iterations, violation = :violation, penalty = :penalty,
                        outcome = coalesce(nullif(:outcome, 'UNKNOWN'), outcome)""")
                .param("elapsed", progress.elapsedMillis())
                .param("iterations", progress.iterations())
                .param("violation", progress.violation())
                .param("penalty", progress.penalty())
                .param("outcome", outcome.name())
                .update();
        return rows == 1;
    }

    /** Everything that an attempt has to show, already as text so that the writer is held briefly. */
    public record Report(Progress progress, Outcome outcome, String result, String improvements) {
        public static Report of(Progress progress, Snapshot best, List<Progress> improvements) {
            return new Report(progress, best.outcome(), JsonText.of(best.json()), JsonText.of(improvements));
        }
    }

    public void save(Attempt attempt, Report report) {
        database.commit(() -> write(attempt, report));
    }

    public Optional<Job> finish(Attempt attempt, StopReason reason, Report report) {
        JobStatus status = reason == StopReason.STOPPED ? JobStatus.STOPPED : JobStatus.FINISHED;
        return database.commit(() -> write(attempt, report) ? end(attempt, status, reason, null) : Optional.empty());
    }

    public Optional<Job> stop(Attempt attempt) {
        return database.commit(() -> end(attempt, JobStatus.STOPPED, StopReason.STOPPED, null));
    }

    public Optional<Job> fail(Attempt attempt, String error) {
        return database.commit(() -> end(attempt, JobStatus.FAILED, null, error));
    }

    public void handBack(Attempt attempt, HandBack how) {
        String restart = ", elapsed_millis = 0, iterations = 0";
        String changes =
                switch (how) {
                    case RESUME -> "";
                    case RESTART -> restart;
                    case RESTART_ON_WORKER -> restart + ", express = false";
                };
        update(attempt, "status = 'QUEUED'" + changes).update();
    }

    public void handBackShortOfMemory(Attempt attempt) {
        update(attempt, "status = 'QUEUED', express = false, met_memory_shortage = true")
                .update();
    }

    /** Puts a job whose worker is lost back in the queue. Returns false if it was not running. */
    public boolean orphan(String jobId) {
        return database.writes().sql(ORPHAN + " and id = ?").param(jobId).update() == 1;
    }

    /** For a start on a database that no other process uses: whatever was running has lost its worker. */
    public void orphanAll() {
        database.writes().sql(ORPHAN).update();
    }

    private boolean write(Attempt attempt, Report report) {
        if (!saveProgress(attempt, report.progress(), report.outcome())) {
            return false;
        }

        database.writes()
                .sql("""
                        insert into job_result (job_id, improvements, result) values (?, ?, ?)
                        on conflict (job_id) do update
                        set improvements = excluded.improvements, result = excluded.result""")
                .params(attempt.jobId(), report.improvements(), report.result())
                .update();
        return true;
    }

    private Optional<Job> end(Attempt attempt, JobStatus status, @Nullable StopReason reason, @Nullable String error) {
        String statement = """
                update job set status = :status, stop_reason = :reason, error = :error,
                    outcome = coalesce(outcome, 'UNKNOWN'), ended_at = :now""" + FENCE + " returning *";
        return fenced(database.writes().sql(statement), attempt)
                .param("status", status.name())
                .param("reason", reason == null ? null : reason.name())
                .param("error", error)
                .param("now", System.currentTimeMillis())
                .query(JobRows::read)
                .optional();
    }

    private StatementSpec update(Attempt attempt, String assignments) {
        return fenced(database.writes().sql("update job set " + assignments + FENCE), attempt);
    }

    private static StatementSpec fenced(StatementSpec statement, Attempt attempt) {
        return statement.param("id", attempt.jobId()).param("attempt", attempt.number());
    }
}
