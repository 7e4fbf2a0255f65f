package dev.rotamaton.job;

import dev.rotamaton.job.AttemptRepository.Report;
import dev.rotamaton.solver.Control;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.StopReason;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An attempt under way in this process: the handle that stops it, and the storing of what it finds. */
final class RunningJob {
    private static final Logger LOG = LoggerFactory.getLogger(RunningJob.class);

    private final Attempt attempt;
    private final AttemptRepository attempts;
    private final Control control = new Control(this::decided);

    /** What an earlier attempt stored. It stands until this one does as well. */
    private final @Nullable Snapshot inherited;

    private final AtomicInteger decisions = new AtomicInteger();
    private volatile int savedVersion;
    private volatile boolean stopRequested;

    RunningJob(Attempt attempt, @Nullable Snapshot inherited, AttemptRepository attempts) {
        this.attempt = attempt;
        this.inherited = inherited;
        this.attempts = attempts;
    }

    Attempt attempt() {
        return attempt;
    }

    Control control() {
        return control;
    }

    /** Stops for good, where {@code control().stop()} alone leaves the job to be handed back. */
    void stop() {
        stopRequested = true;
        control.stop();
    }

    Optional<Snapshot> best() {
        return Optional.ofNullable(control.best()).map(this::orInherited);
    }

    /** Stores the progress, and the best roster if it has changed. */
    void checkpoint() {
        int decisionsBefore = decisions.get();
        int version = control.version();
        Result best = version == savedVersion ? null : control.best();
        if (best == null) {
            attempts.saveProgress(attempt, control.progress());
            return;
        }
        Report report = report(best);
        synchronized (this) {
            // A proof that arrived meanwhile is newer than this roster.
            if (decisions.get() == decisionsBefore) {
                attempts.save(attempt, report);
                savedVersion = version;
            }
        }
    }

    /** Stores the solver's last word. Returns false if a shutdown cut it short, so that the job must run again. */
    boolean conclude(Result result, boolean shuttingDown) {
        decisions.incrementAndGet();
        Report report = report(result);
        boolean interrupted = shuttingDown && !stopRequested && result.stopReason() == StopReason.STOPPED;
        synchronized (this) {
            if (interrupted) {
                attempts.save(attempt, report);
                attempts.handBack(attempt);
            } else {
                attempts.finish(attempt, result.stopReason(), report);
            }
        }
        return !interrupted;
    }

    private void decided(Result result) {
        decisions.incrementAndGet();
        try {
            Report report = report(result);
            synchronized (this) {
                attempts.save(attempt, report);
            }
        } catch (RuntimeException e) {
            LOG.warn("Job {}: its outcome could not be stored yet", attempt.jobId(), e);
        }
    }

    private Report report(Result result) {
        return Report.of(control.progress(), orInherited(result), control.improvements());
    }

    private Snapshot orInherited(Result result) {
        Snapshot own = Snapshot.of(result);
        return inherited != null && inherited.isBetterThan(own) ? inherited : own;
    }
}
