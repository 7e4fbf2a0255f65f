package dev.rotamaton.benchmark.peers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/**
 * Timefold Solver's simulated annealing, from a random roster that meets the demand. Its open edition is
 * single-threaded, so each core runs a solver of its own, at alternating temperatures.
 */
final class TimefoldPeer implements Peer {
    /** In hundredths of a violation. */
    private static final int[] TEMPERATURES = {10, 16};

    private record Setup(int temperature, Duration limit) {}

    /** An application builds its factory once, so that is not part of a job's time. */
    private final Map<Setup, SolverFactory<TimefoldRoster>> factories = new ConcurrentHashMap<>();

    TimefoldPeer() {
        // Logback's default level would print every step, and Micrometer warns of two solvers with one gauge.
        ((Logger) LoggerFactory.getLogger("ai.timefold")).setLevel(Level.WARN);
        ((Logger) LoggerFactory.getLogger("io.micrometer")).setLevel(Level.ERROR);
    }

    @Override
    public boolean provesInfeasibility() {
        return false;
    }

    @Override
    public Answer solve(Rotation rotation, int seed, Duration limit) {
        PlainRules rules = PlainRules.of(rotation);
        if (!Arrays.equals(rotation.staffing().min(), rotation.staffing().max())) {
            throw new Refused("a range of demand");
        }
        List<Solver<TimefoldRoster>> solvers = new CopyOnWriteArrayList<>();
        return Race.run(limit, (lane, over) -> {
            Solver<TimefoldRoster> solver = factories
                    .computeIfAbsent(new Setup(TEMPERATURES[lane % TEMPERATURES.length], limit), TimefoldPeer::factory)
                    .buildSolver();
            solvers.add(solver);
            // A score limit would do, but Timefold would then cool by the score and freeze at once.
            solver.addEventListener(event -> {
                if (event.getNewBestSolution().score.isZero() || over.getAsBoolean()) {
                    solvers.forEach(Solver::terminateEarly);
                }
            });
            int[] start = shuffled(rotation, new Random((long) seed * CORES + lane));
            TimefoldRoster best = solver.solve(TimefoldRoster.of(rotation, rules, start));
            return best.score.isZero() ? Answer.roster(best.cells()) : Answer.UNKNOWN;
        });
    }

    private static SolverFactory<TimefoldRoster> factory(Setup setup) {
        LocalSearchPhaseConfig annealing = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(TimefoldSwaps.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(Integer.toString(setup.temperature())))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        return SolverFactory.create(new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withSolutionClass(TimefoldRoster.class)
                .withEntityClasses(TimefoldRoster.Slot.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(TimefoldScore.class))
                .withTerminationConfig(new TerminationConfig().withSpentLimit(setup.limit()))
                .withPhases(annealing));
    }

    private static int[] shuffled(Rotation rotation, Random random) {
        int[] cells = new int[rotation.cells()];
        for (int day = 0; day < rotation.period(); day++) {
            List<Integer> column = new ArrayList<>();
            for (int symbol = 0; symbol < rotation.symbols(); symbol++) {
                column.addAll(Collections.nCopies(rotation.min(day, symbol), symbol));
            }
            Collections.shuffle(column, random);
            rotation.column(day).forEach(cell -> cells[cell] = column.get(cell / rotation.period()));
        }
        return cells;
    }
}
