package dev.rotamaton.job;

import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.InvalidInputException;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.StopReason;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Takes one job from its start to its end, on the calling thread. */
@Component
class JobWorker {
    private static final Logger LOG = LoggerFactory.getLogger(JobWorker.class);

    private final JobRepository jobs;
    private final AttemptRepository attempts;
    private final RunningJobs running;
    private final JobSolver solver;
    private final Endings endings;

    JobWorker(JobRepository jobs, AttemptRepository attempts, RunningJobs running, JobSolver solver, Endings endings) {
        this.jobs = jobs;
        this.attempts = attempts;
        this.running = running;
        this.solver = solver;
        this.endings = endings;
    }

    /** Returns whether the job is done with. If not, or if the database fails, it must stay in the queue. */
    boolean work(String jobId) {
        if (running.isShuttingDown()) {
            return false;
        }
        boolean done = attempts.begin(jobId).map(this::run).orElse(true);
        if (done) {
            endings.announce(jobId);
        }
        return done;
    }

    private boolean run(Attempt attempt) {
        Optional<String> request = jobs.request(attempt.jobId());
        if (attempt.stopRequested() || request.isEmpty()) {
            attempts.end(attempt, StopReason.STOPPED);
            return true;
        }
        Optional<String> earlier = attempt.number() == 1 ? Optional.empty() : jobs.result(attempt.jobId());
        var job = new RunningJob(
                attempt, earlier.map(JsonText::parse).map(Snapshot::new).orElse(null), attempts);
        running.add(job);
        try {
            return solve(job, request.get());
        } finally {
            running.remove(job);
        }
    }

    private boolean solve(RunningJob job, String request) {
        try {
            Result result = solver.solve(request, job.control());
            return job.conclude(result, running.isShuttingDown());
        } catch (DataAccessException | TransactionException notTheJobsFault) {
            throw notTheJobsFault;
        } catch (RuntimeException | Error e) {
            LOG.error("Job {} failed", job.attempt().jobId(), e);
            attempts.fail(job.attempt(), explain(e));
            return true;
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "The solver ran out of memory. Make the problem smaller, or give the service a larger heap (-Xmx).";
        }
        if (failure instanceof InvalidInputException invalid) {
            return invalid.faults().stream().map(Fault::detail).collect(Collectors.joining(" "));
        }
        return "The solver failed with " + failure + ". The service's log has the details.";
    }
}
