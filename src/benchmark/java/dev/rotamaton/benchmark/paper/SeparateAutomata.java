package dev.rotamaton.benchmark.paper;

import dev.rotamaton.benchmark.Runner;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.SolverOptions.Initial;
import dev.rotamaton.testing.Examples;
import java.util.List;

/** {@code segment} on the product of the rules, against one constraint for each rule. */
final class SeparateAutomata {
    private SeparateAutomata() {}

    static void print(Settings settings) {
        SolverOptions product =
                SolverOptions.DEFAULT.withMethod(Method.SEGMENT).withTimeLimit(PaperBenchmark.sideLimit(settings));
        SolverOptions separate = product.withSwaps(Initial.RANDOM, true);
        Runner.warmUp(List.of(Examples.paper(2)), separate, Math.min(1, settings.number("warmup", 1)));
        int seeds = Math.max(1, settings.number("seeds", 100) / 5);
        Table table = new Table("Instance", "Solved, product", "Solved, separate", "Time, ratio", "Iterations, ratio");
        for (int k = 1; k <= PaperBenchmark.INSTANCES; k *= 2) {
            Trials joined = Trials.of(Examples.paper(k), product, seeds, settings);
            Trials apart = Trials.of(Examples.paper(k), separate, seeds, settings);
            table.row(
                    "paper-" + k,
                    joined.solvedShare(),
                    apart.solvedShare(),
                    apart.millis().mean() / joined.millis().mean(),
                    apart.iterations().mean() / joined.iterations().mean());
        }
    }
}
