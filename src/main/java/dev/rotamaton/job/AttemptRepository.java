package dev.rotamaton.job;

import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Progress;
import dev.rotamaton.solver.StopReason;
import dev.rotamaton.store.Database;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Repository;

/** What workers write. A write does nothing once its job has ended, been deleted or passed to a later attempt. */
@Repository
class AttemptRepository {
    private static final String FENCE = " where id = :id and attempt = :attempt and status = 'RUNNING'";

    private final Database database;
    private final JdbcClient bookkeeping;

    AttemptRepository(Database database) {
        this.database = database;
        bookkeeping = JdbcClient.create(database.bookkeeping());
    }

    /** Takes the job, from a dead worker if need be. Empty if it has ended or is gone. */
    Optional<Attempt> begin(String jobId) {
        return bookkeeping
                .sql("""
                        update job set status = 'RUNNING', attempt = attempt + 1, started_at = coalesce(started_at, ?)
                        where id = ? and ended_at is null
                        returning attempt, stop_requested""")
                .params(System.currentTimeMillis(), jobId)
                .query((row, number) -> new Attempt(jobId, row.getInt("attempt"), row.getBoolean("stop_requested")))
                .optional();
    }

    boolean mayContinue(Attempt attempt) {
        return fenced(database.reads().sql("select id from job" + FENCE + " and not stop_requested"), attempt)
                .query(String.class)
                .optional()
                .isPresent();
    }

    boolean saveProgress(Attempt attempt, Progress progress) {
        return update(
                                attempt,
                                "elapsed_millis = :elapsed, iterations = :iterations, violation = :violation, penalty = :penalty")
                        .param("elapsed", progress.elapsedMillis())
                        .param("iterations", progress.iterations())
                        .param("violation", progress.violation())
                        .param("penalty", progress.penalty())
                        .update()
                == 1;
    }

    /** Everything that an attempt has to show, already as text so that the writer is held briefly. */
    record Report(Progress progress, Outcome outcome, String result, String improvements) {
        static Report of(Progress progress, Snapshot best, List<Progress> improvements) {
            return new Report(progress, best.outcome(), JsonText.of(best.json()), JsonText.of(improvements));
        }
    }

    void save(Attempt attempt, Report report) {
        database.transactions().executeWithoutResult(transaction -> {
            if (!saveProgress(attempt, report.progress())) {
                return;
            }
            // UNKNOWN is a verdict only once the job has ended.
            if (report.outcome() != Outcome.UNKNOWN) {
                update(attempt, "outcome = :outcome")
                        .param("outcome", report.outcome().name())
                        .update();
            }
            database.writes()
                    .sql("""
                            insert into job_result (job_id, improvements, result) values (?, ?, ?)
                            on conflict (job_id) do update
                            set improvements = excluded.improvements, result = excluded.result""")
                    .params(attempt.jobId(), report.improvements(), report.result())
                    .update();
        });
    }

    void finish(Attempt attempt, StopReason reason, Report report) {
        database.transactions().executeWithoutResult(transaction -> {
            save(attempt, report);
            end(attempt, reason);
        });
    }

    void end(Attempt attempt, StopReason reason) {
        end(attempt, reason == StopReason.STOPPED ? JobStatus.STOPPED : JobStatus.FINISHED, reason, null);
    }

    void fail(Attempt attempt, String error) {
        end(attempt, JobStatus.FAILED, null, error);
    }

    void handBack(Attempt attempt) {
        update(attempt, "status = 'QUEUED'").update();
    }

    /** For a start on a database that no other process uses: whatever was running has lost its worker. */
    void handBackAll() {
        database.writes()
                .sql("update job set status = 'QUEUED' where status = 'RUNNING'")
                .update();
    }

    private void end(Attempt attempt, JobStatus status, @Nullable StopReason reason, @Nullable String error) {
        update(attempt, """
                        status = :status, stop_reason = :reason, error = :error,
                        outcome = coalesce(outcome, 'UNKNOWN'), ended_at = :now""")
                .param("status", status.name())
                .param("reason", reason == null ? null : reason.name())
                .param("error", error)
                .param("now", System.currentTimeMillis())
                .update();
    }

    private StatementSpec update(Attempt attempt, String assignments) {
        return fenced(database.writes().sql("update job set " + assignments + FENCE), attempt);
    }

    private static StatementSpec fenced(StatementSpec statement, Attempt attempt) {
        return statement.param("id", attempt.jobId()).param("attempt", attempt.number());
    }
}
