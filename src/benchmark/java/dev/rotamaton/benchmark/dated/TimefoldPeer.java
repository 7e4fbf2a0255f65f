package dev.rotamaton.benchmark.dated;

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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/**
 * Timefold Solver's simulated annealing, from a roster of days off. Its open edition is single-threaded, so each thread
 * runs a solver of its own, at alternating temperatures, and the best roster counts.
 */
final class TimefoldPeer implements Peer {
    private static final List<String> TEMPERATURES = List.of("15hard/4soft", "30hard/8soft");

    TimefoldPeer() {
        // Logback's default level would print every step, and Micrometer warns of two solvers with one gauge.
        ((Logger) LoggerFactory.getLogger("ai.timefold")).setLevel(Level.WARN);
        ((Logger) LoggerFactory.getLogger("io.micrometer")).setLevel(Level.ERROR);
    }

    @Override
    public Optional<Answer> solve(Instance instance, Allowance allowance) {
        List<CompletableFuture<Optional<Answer>>> lanes = IntStream.range(0, allowance.threads())
                .mapToObj(lane -> CompletableFuture.supplyAsync(
                        () -> Peer.unlessOutOfMemory(() -> anneal(instance, allowance, lane)),
                        task -> new Thread(task).start()))
                .toList();
        return lanes.stream().flatMap(lane -> lane.join().stream()).min(Comparator.comparingLong(Answer::penalty));
    }

    private static Optional<Answer> anneal(Instance instance, Allowance allowance, int lane) {
        LocalSearchPhaseConfig annealing = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(TimefoldMoves.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(TEMPERATURES.get(lane % TEMPERATURES.size())))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed((long) allowance.seed() * allowance.threads() + lane)
                .withSolutionClass(TimefoldRoster.class)
                .withEntityClasses(TimefoldRoster.Row.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(TimefoldScore.class))
                .withTerminationConfig(new TerminationConfig()
                        .withMillisecondsSpentLimit(allowance.left().toMillis()))
                .withPhases(annealing);
        TimefoldRoster best =
                SolverFactory.<TimefoldRoster>create(config).buildSolver().solve(TimefoldRoster.allOff(instance));
        return best.score.isFeasible()
                ? Optional.of(new Answer(best.cells(), -best.score.softScore()))
                : Optional.empty();
    }
}
