package dev.rotamaton.job;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The jobs that this process is solving, kept in step with the database. */
@Component
class RunningJobs {
    private static final Logger LOG = LoggerFactory.getLogger(RunningJobs.class);

    private final Set<RunningJob> running = ConcurrentHashMap.newKeySet();
    private final AttemptRepository attempts;
    private volatile boolean shuttingDown;

    RunningJobs(AttemptRepository attempts) {
        this.attempts = attempts;
    }

    void add(RunningJob job) {
        running.add(job);
        if (shuttingDown) {
            job.control().stop();
        }
    }

    void remove(RunningJob job) {
        running.remove(job);
    }

    Optional<RunningJob> find(String jobId) {
        return running.stream()
                .filter(job -> job.attempt().jobId().equals(jobId))
                .findAny();
    }

    void shutDown() {
        shuttingDown = true;
        running.forEach(job -> job.control().stop());
    }

    boolean isShuttingDown() {
        return shuttingDown;
    }

    /** Picks up stops and deletions that reached the database only, and notices when a job has passed to another. */
    @Scheduled(fixedDelay = 200)
    void obeyDatabase() {
        forEach(job -> {
            if (!attempts.mayContinue(job.attempt())) {
                job.stop();
            }
        });
    }

    @Scheduled(fixedDelay = 1000)
    void checkpoint() {
        forEach(RunningJob::checkpoint);
    }

    private void forEach(Consumer<RunningJob> action) {
        for (RunningJob job : running) {
            try {
                action.accept(job);
            } catch (RuntimeException e) {
                LOG.warn(
                        "Job {}: could not be brought in step with the database",
                        job.attempt().jobId(),
                        e);
            }
        }
    }
}
