package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.model.Staffing;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * The paper's constraint program, in Choco: {@code regular} on the product, and a cardinality constraint on each column.
 * To close the cycle, the word begins and ends with an extra variable that names a node, and the two must be equal.
 */
final class ChocoModel {
    private ChocoModel() {}

    /** Iterations are search nodes. Without {@code inOrder}, Choco chooses the variables by its default strategy. */
    static Trial solve(RotatingProblem problem, CycleGraph graph, boolean inOrder, Duration limit) {
        long start = System.nanoTime();
        Staffing staffing = Staffing.of(problem, problem.teams().min());
        Model model = new Model();
        IntVar[] cells = model.intVarArray("cell", staffing.teams() * staffing.period(), 0, graph.symbols() - 1, false);
        IntVar[] ends = model.intVarArray("end", 2, graph.symbols(), graph.symbols() + graph.firstNode(1) - 1, false);
        IntVar[] word = Stream.concat(Stream.concat(Stream.of(ends[0]), Arrays.stream(cells)), Stream.of(ends[1]))
                .toArray(IntVar[]::new);
        model.arithm(ends[0], "=", ends[1]).post();
        model.regular(word, automaton(graph)).post();
        for (int day = 0; day < staffing.period(); day++) {
            postDemand(model, cells, staffing, day);
        }

        Solver solver = model.getSolver();
        if (inOrder) {
            solver.setSearch(Search.inputOrderLBSearch(word));
        }
        solver.limitTime(limit.toMillis());
        boolean solved = solver.solve();
        if (solved) {
            Roster roster = problem.roster(
                    Arrays.stream(cells).mapToInt(IntVar::getValue).toArray());
            if (!problem.verify(roster, Budget.standard()).isValid()) {
                throw new IllegalStateException("The verifier rejects Choco's roster:\n" + roster);
            }
        } else if (!solver.isStopCriterionMet()) {
            throw new IllegalStateException("Choco finds no roster where there is one, so the model is wrong.");
        }
        return new Trial(solved, (System.nanoTime() - start) / 1e6, solver.getNodeCount());
    }

    private static void postDemand(Model model, IntVar[] cells, Staffing staffing, int day) {
        IntVar[] column = new IntVar[staffing.teams()];
        Arrays.setAll(column, team -> cells[team * staffing.period() + day]);
        int first = day * staffing.symbols();
        IntVar[] counts = new IntVar[staffing.symbols()];
        Arrays.setAll(counts, symbol -> model.intVar(staffing.min()[first + symbol], staffing.max()[first + symbol]));
        model.globalCardinality(column, IntStream.range(0, counts.length).toArray(), counts, true)
                .post();
    }

    private static FiniteAutomaton automaton(CycleGraph graph) {
        FiniteAutomaton automaton = new FiniteAutomaton();
        for (int node = 0; node < graph.nodes(); node++) {
            automaton.addState();
        }
        int start = automaton.addState();
        int end = automaton.addState();
        automaton.setInitialState(start);
        automaton.setFinal(end);
        for (int node = 0; node < graph.nodes(); node++) {
            for (int symbol = 0; symbol < graph.symbols(); symbol++) {
                if (graph.next(node, symbol) != Dfa.NONE) {
                    automaton.addTransition(node, graph.next(node, symbol), symbol);
                }
            }
        }
        for (int home = 0; home < graph.firstNode(1); home++) {
            automaton.addTransition(start, home, graph.symbols() + home);
            automaton.addTransition(home, end, graph.symbols() + home);
        }
        return automaton;
    }
}
