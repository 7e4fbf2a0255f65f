package dev.rotamaton.benchmark.peers;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.benchmark.Runner;
import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.SolverOptions;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Times solvers on one job by one clock, verifies their rosters, and fails if they disagree on feasibility. */
final class Contest {
    private final String job;
    private final Problem problem;
    private final Duration limit;
    private final Map<Outcome, String> claims = new EnumMap<>(Outcome.class);

    Contest(String job, Problem problem, Duration limit) {
        this.job = job;
        this.problem = problem;
        this.limit = limit;
    }

    Outcome outcome() {
        return claims.keySet().stream().findFirst().orElse(Outcome.UNKNOWN);
    }

    Timing ours(int seeds) {
        return time("ours", seeds, seed -> {
            Result result =
                    Runner.solve(problem, SolverOptions.DEFAULT.withSeed(seed).withTimeLimit(limit));
            return switch (result.outcome()) {
                case FEASIBLE, OPTIMAL -> Peer.Answer.roster(result.roster().cells());
                case INFEASIBLE -> Peer.Answer.INFEASIBLE;
                case UNKNOWN -> Peer.Answer.UNKNOWN;
            };
        });
    }

    Timing peer(String name, Peer peer, int seeds) {
        if (!peer.provesInfeasibility() && outcome() == Outcome.INFEASIBLE) {
            return new Timing((double) limit.toMillis(), true, "cannot prove; not run");
        }
        try {
            return time(name, seeds, seed -> peer.solve(Rotation.of(problem), seed, limit));
        } catch (Peer.Refused refusal) {
            return Timing.refused(refusal);
        }
    }

    private Timing time(String name, int seeds, IntFunction<Peer.Answer> solver) {
        // No solver pays for the garbage of the one before.
        System.gc();
        double most = (double) limit.toMillis();
        Sample millis = new Sample();
        int timeOuts = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            long start = System.nanoTime();
            Peer.Answer answer = solver.apply(seed);
            double spent = (System.nanoTime() - start) / 1e6;
            check(name, answer);
            boolean late = answer.outcome() == Outcome.UNKNOWN || spent >= most;
            timeOuts += late ? 1 : 0;
            millis.add(late ? most : spent);
        }
        String note = timeOuts == 0 ? "" : timeOuts == seeds ? "time-out" : timeOuts + " of " + seeds + " timed out";
        return new Timing(millis.median(), 2 * timeOuts > seeds, note);
    }

    private void check(String name, Peer.Answer answer) {
        if (answer.outcome() == Outcome.FEASIBLE && problem instanceof RotatingProblem rotating) {
            Roster roster = rotating.roster(answer.cells());
            if (!rotating.verify(roster, Budget.standard()).isValid()) {
                throw new IllegalStateException(
                        "The verifier rejects the roster of " + name + " for " + job + ":\n" + roster);
            }
        }
        if (answer.outcome() != Outcome.UNKNOWN) {
            claims.putIfAbsent(answer.outcome(), name);
        }
        if (claims.size() > 1) {
            throw new IllegalStateException("The solvers disagree on " + job + ": " + claims);
        }
    }
}
