package dev.rotamaton.solver;

import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import dev.rotamaton.solver.swap.SwapSearch;

/** Lets a benchmark run the swap search on a constraint of its own, which needs this package's access to a run. */
public final class CustomSwaps {
    private CustomSwaps() {}

    /** Searches until {@code rules} shows no violation or time is up. The verifier judges the roster, as always. */
    public static Result solve(RotatingProblem problem, SolverOptions options, SequenceConstraint rules) {
        Run run = new Run(problem, options, Limits.DEFAULT, () -> false);
        new SwapSearch(problem, problem.teams().min(), rules, run, options.method(), options.seed())
                .search(Long.MAX_VALUE);
        return run.result();
    }
}
