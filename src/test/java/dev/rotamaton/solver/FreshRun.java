package dev.rotamaton.solver;

import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.Problem;

/** Lets tests in other packages make a run. */
public final class FreshRun {
    private FreshRun() {}

    public static Run of(Problem problem) {
        return new Run(problem, SolverOptions.DEFAULT, Limits.DEFAULT, () -> false);
    }
}
