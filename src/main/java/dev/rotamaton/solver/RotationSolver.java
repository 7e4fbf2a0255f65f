package dev.rotamaton.solver;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Along;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.explain.HeadCount;
import dev.rotamaton.solver.model.RotationModel;
import dev.rotamaton.solver.model.Staffing;
import dev.rotamaton.solver.model.StartingRoster;
import dev.rotamaton.solver.reroute.Reroute;
import dev.rotamaton.solver.swap.SwapSearch;
import java.util.ArrayList;
import java.util.List;

/** The course of one rotating job: count heads, compile, search with the chosen method, and always end with a roster. */
final class RotationSolver {
    private static final long SLICE = 20_000;

    private final RotatingProblem problem;
    private final Run run;
    private final SolverOptions options;

    RotationSolver(RotatingProblem problem, Run run) {
        this.problem = problem;
        this.run = run;
        this.options = run.options();
    }

    /** Throws {@link TooLargeException} if the rules that must stay beside the product cannot be unrolled. */
    static void checkSize(RotatingProblem problem, SolverOptions options, Budget budget) {
        boolean tabulates = options.method() == Method.HAMMING || options.separateRules();
        if (tabulates || problem.rules().stream().anyMatch(rule -> !rule.wrap() || rule.along() != Along.CYCLE)) {
            SwapSearch.rules(compile(problem, options, budget), problem.teams().max(), options.method(), budget);
        }
    }

    private static RotationModel compile(RotatingProblem problem, SolverOptions options, Budget budget) {
        return options.separateRules()
                ? RotationModel.separate(problem, budget)
                : RotationModel.compile(problem, budget);
    }

    void solve(Runnable publish) {
        Bounds teams = Staffing.possibleTeams(problem);
        if (teams.min() > teams.max()) {
            run.proveInfeasible(options.method());
        } else {
            Lanes.run(1, (lane, abandoned) -> search(compile(problem, options, run.budget()), teams.min()));
        }
        if (run.best() == null) {
            Staffing staffing =
                    Staffing.of(problem, Math.min(teams.min(), problem.teams().max()));
            run.offer(problem.roster(StartingRoster.tiled(staffing, staffing.counts(null))), options.method());
        }
        if (run.outcome() == Outcome.INFEASIBLE) {
            run.explain(new Explanation(HeadCount.conflict(problem), false, List.of()));
            publish.run();
        }
    }

    private void search(RotationModel model, int teams) {
        Lanes.run(options.threads(), (lane, abandoned) -> {
            long seed = options.seed() + lane * 1_000_003L;
            List<Solver> solvers = new ArrayList<>();
            if (options.method() == Method.AUTO || options.method() == Method.REROUTE) {
                solvers.add(Reroute.of(model, teams, run, seed));
            }
            if (options.method() == Method.SEGMENT || options.method() == Method.HAMMING) {
                solvers.add(SwapSearch.of(model, teams, run, options.method(), seed));
            } else if (options.method() == Method.AUTO && !model.beside().isEmpty()) {
                solvers.add(SwapSearch.of(model, teams, run, Method.SEGMENT, seed));
            }
            while (!solvers.isEmpty() && !run.isOver() && !abandoned.getAsBoolean()) {
                solvers.removeIf(solver -> !solver.search(SLICE));
            }
        });
    }
}
