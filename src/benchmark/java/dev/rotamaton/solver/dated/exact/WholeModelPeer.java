package dev.rotamaton.solver.dated.exact;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.benchmark.dated.SatRun;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.solver.SolverOptions;
import java.util.Optional;

/**
 * CP-SAT alone on any dated problem: a literal for each duty, a flow for each rule on runs and patterns, sums for totals and
 * windows, and linear fair shares. It is the model of our own exact method, without a limit on its size.
 */
public final class WholeModelPeer {
    private WholeModelPeer() {}

    /** The clock runs from before the model is built. */
    public static Optional<Roster> solve(DatedProblem problem, SolverOptions options) {
        SatRun run = new SatRun(options);
        ExactModel model =
                new ExactModel(problem, Integer.MAX_VALUE, Budget.standard().unbounded());
        model.sat.cp.minimize(model.sat.penalty);
        return run.solve(model.sat.cp).map(solved -> model.roster(solved::value));
    }
}
