package dev.rotamaton.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.rotamaton.store.Database;
import java.time.Duration;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.stereotype.Component;

/** The durable queue and its pool of workers, on db-scheduler. An entry holds only a job's id. */
@Component
@EnableScheduling
class JobQueue implements SmartLifecycle {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

    private final Database database;
    private final AttemptRepository attempts;
    private final RunningJobs running;
    private final Task<Void> task;
    private final SchedulerClient entries;
    private final Scheduler scheduler;

    JobQueue(
            DataSource dataSource,
            Database database,
            JobSettings settings,
            JobWorker worker,
            AttemptRepository attempts,
            RunningJobs running) {
        this.database = database;
        this.attempts = attempts;
        this.running = running;
        task = Tasks.custom("job", Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((entry, context) ->
                        worker.work(entry.getId()) ? new CompletionHandler.OnCompleteRemove<>() : keepPlaceInQueue());
        JdbcCustomization dialect =
                database.embedded() ? new SqliteDialect() : new AutodetectJdbcCustomization(dataSource);
        entries = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource), task)
                .jdbcCustomization(dialect)
                .build();
        // Taking or removing an entry twice is harmless, since the job's own row decides whether it runs.
        scheduler = Scheduler.create(database.bookkeeping(), task)
                .jdbcCustomization(dialect)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(settings.workerCount())
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT)
                .build();
    }

    private static CompletionHandler<Void> keepPlaceInQueue() {
        return (complete, queue) -> queue.reschedule(complete, complete.getExecution().executionTime);
    }

    /** Joins the caller's transaction. Call {@link #wake} once that has committed. */
    void add(Job job) {
        entries.scheduleIfNotExists(task.instance(job.id()), job.createdAt());
    }

    /** Starts an idle worker now instead of at the next poll. */
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        if (database.embedded()) {
            // No other process can hold a job, so there is no need to wait for its heartbeats to be missed.
            attempts.handBackAll();
            database.writes()
                    .sql("update scheduled_tasks set picked = false, version = version + 1 where picked = true")
                    .update();
        }
        scheduler.start();
    }

    @Override
    public void stop() {
        running.shutDown();
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }

    private static final class SqliteDialect extends DefaultJdbcCustomization {
        SqliteDialect() {
            super(/* persistTimestampInUTC= */ true);
        }

        @Override
        public String getQueryLimitPart(int limit) {
            return " limit " + limit;
        }
    }
}
