package dev.rotamaton.solver.explain;

import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.Candidate;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.RotationSearch;
import dev.rotamaton.solver.Run;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Decides variants of a problem, each with a bounded effort and all within the job's time. */
record Oracle(Run job) {
    /** The {@code witness} is a verified roster if there is one. */
    record Answer(Outcome outcome, @Nullable Roster witness) {}

    /** Throws {@link CancellationException} once the job's time is up. */
    Answer decide(RotatingProblem variant) {
        if (job.isOutOfTime()) {
            throw new CancellationException();
        }
        Run run = job.aside(variant, Method.AUTO, job.options().seed());
        RotationSearch.briefly(variant, run);
        Candidate best = run.best();
        return new Answer(run.outcome(), best != null && best.verdict().isValid() ? best.roster() : null);
    }
}
