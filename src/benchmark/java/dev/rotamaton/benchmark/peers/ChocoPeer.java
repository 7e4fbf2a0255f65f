package dev.rotamaton.benchmark.peers;

import java.time.Duration;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;

/**
 * Choco with a transition table for each cell, which filters as {@code regular} does and closes the cycle, and a
 * cardinality constraint on each column. Even cores branch by dom/wdeg, odd cores along the cycle.
 */
final class ChocoPeer implements Peer {
    private static final int FAILS_PER_RESTART = 100;

    @Override
    public Answer solve(Rotation rotation, int seed, Duration limit) {
        Transitions transitions = Transitions.of(rotation);
        if (transitions.isEmpty()) {
            return Answer.INFEASIBLE;
        }
        return Race.run(limit, (lane, over) -> {
            Model model = new Model();
            IntVar[] cells = model.intVarArray("cell", rotation.cells(), 0, rotation.symbols() - 1, false);
            postRules(model, cells, transitions);
            postDemand(model, cells, rotation);
            Solver solver = model.getSolver();
            configure(solver, cells, rotation, lane % 2 == 0, (long) seed * CORES + lane);
            solver.addStopCriterion(over::getAsBoolean);
            if (solver.solve()) {
                return Answer.roster(
                        Arrays.stream(cells).mapToInt(IntVar::getValue).toArray());
            }
            return solver.isStopCriterionMet() ? Answer.UNKNOWN : Answer.INFEASIBLE;
        });
    }

    private static void postRules(Model model, IntVar[] cells, Transitions transitions) {
        IntVar[] nodes = new IntVar[cells.length];
        Arrays.setAll(nodes, cell -> model.intVar(transitions.firstNode(cell), transitions.lastNode(cell), false));
        for (int cell = 0; cell < cells.length; cell++) {
            IntVar[] step = {nodes[cell], cells[cell], nodes[(cell + 1) % cells.length]};
            model.table(step, new Tuples(transitions.at(cell), true), "CT+").post();
        }
    }

    private static void postDemand(Model model, IntVar[] cells, Rotation rotation) {
        int[] symbols = IntStream.range(0, rotation.symbols()).toArray();
        for (int day = 0; day < rotation.period(); day++) {
            IntVar[] column = rotation.column(day).mapToObj(cell -> cells[cell]).toArray(IntVar[]::new);
            IntVar[] counts = new IntVar[symbols.length];
            for (int symbol : symbols) {
                counts[symbol] = model.intVar(rotation.min(day, symbol), rotation.max(day, symbol));
            }
            model.globalCardinality(column, symbols, counts, true).post();
        }
        for (Rotation.Fact fact : rotation.anchor()) {
            model.arithm(cells[fact.cell()], fact.holds() ? "=" : "!=", fact.symbol())
                    .post();
        }
    }

    private static void configure(Solver solver, IntVar[] cells, Rotation rotation, boolean byWeight, long seed) {
        Model model = solver.getModel();
        IntValueSelector values = mostWanted(cells, rotation, new SplittableRandom(seed));
        solver.setSearch(Search.lastConflict(Search.intVarSearch(
                byWeight ? new DomOverWDeg<>(cells, seed) : new InputOrder<>(model), values, cells)));
        solver.addRestarter(new Restarter(
                new LubyCutoff(FAILS_PER_RESTART),
                new FailCounter(model, FAILS_PER_RESTART),
                Integer.MAX_VALUE,
                false));
        solver.setNoGoodRecordingFromRestarts();
    }

    /** Prefers the symbol that the column still lacks most, with noise, so that restarts differ. */
    private static IntValueSelector mostWanted(IntVar[] cells, Rotation rotation, SplittableRandom random) {
        IdentityHashMap<IntVar, Integer> days = new IdentityHashMap<>();
        for (int cell = 0; cell < cells.length; cell++) {
            days.put(cells[cell], cell % rotation.period());
        }
        return variable -> {
            int day = days.get(variable);
            int[] placed = new int[rotation.symbols()];
            rotation.column(day)
                    .filter(cell -> cells[cell].isInstantiated())
                    .forEach(cell -> placed[cells[cell].getValue()]++);
            int best = variable.getLB();
            double most = Double.NEGATIVE_INFINITY;
            for (int symbol : variable) {
                double want = (rotation.min(day, symbol) - placed[symbol] + 0.5) * (0.5 + random.nextDouble());
                if (want > most) {
                    most = want;
                    best = symbol;
                }
            }
            return best;
        };
    }
}
