package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.CustomSwaps;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.constraint.HammingConstraint;
import dev.rotamaton.solver.constraint.SegmentConstraint;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import dev.rotamaton.solver.constraint.Trellis;
import dev.rotamaton.testing.Examples;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The size of Figure 3's formula for the paper's rules, and the swap search on it where it can be posted. */
final class FormulaComparison {
    /** At 16 bytes a literal, this many take 800 MB. */
    private static final BigInteger MOST_LITERALS = BigInteger.valueOf(50_000_000);

    private static final List<String> SHIFTS = List.of("d", "e", "n");

    private FormulaComparison() {}

    static void print(Settings settings) {
        CycleGraph graph = PaperBenchmark.product();
        int seeds = Math.max(1, settings.number("seeds", 100) / 5);
        Table table = new Table("Teams", "Literals", "Method", "Solved", "Mean ms", "Mean iterations");
        for (int teams : new int[] {2, 3, 4, 6, 48}) {
            BigInteger literals = Formula.literals(graph, 7 * teams);
            String size = String.format(Locale.ROOT, "%.2g", new BigDecimal(literals));
            if (literals.compareTo(MOST_LITERALS) > 0) {
                table.row(teams, size, "too large to post", "", "", "");
                continue;
            }
            RotatingProblem problem = oneTeamOnEachShift(teams);
            Formula formula = Formula.of(graph, 7 * teams);
            Trellis trellis = Trellis.cyclic(graph, 7 * teams, Budget.standard());
            Map<String, Supplier<SequenceConstraint>> methods = new LinkedHashMap<>();
            methods.put("formula", () -> new FormulaConstraint(formula));
            methods.put("hamming", () -> new HammingConstraint(trellis, Budget.standard()));
            methods.put("segment", () -> new SegmentConstraint(trellis, Budget.standard()));
            SolverOptions options = SolverOptions.DEFAULT.withTimeLimit(PaperBenchmark.sideLimit(settings));
            methods.forEach((name, method) -> {
                IntFunction<Trial> search =
                        seed -> Trial.of(CustomSwaps.solve(problem, options.withSeed(seed), method.get()));
                Trials.each(seeds, settings, warmUpSeed -> search.apply(-warmUpSeed));
                Trials trials = Trials.of(seeds, settings, search);
                table.row(
                        teams,
                        size,
                        name,
                        trials.solvedShare(),
                        trials.millis().mean(),
                        trials.iterations().mean());
            });
        }
    }

    /** The paper's rules with one team off and each of the others on a shift of its own. */
    private static RotatingProblem oneTeamOnEachShift(int teams) {
        RotatingProblem paper = Examples.paper(1);
        List<Demand> demand = IntStream.range(0, SHIFTS.size())
                .mapToObj(shift -> Demand.exactly(SHIFTS.get(shift), shift < teams - 1 ? 1 : 0))
                .toList();
        return paper.withTeams(Bounds.exactly(teams)).withConstraints(demand, paper.rules());
    }
}
