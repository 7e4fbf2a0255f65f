package dev.rotamaton.benchmark.paper;

import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.SolverOptions.Initial;
import dev.rotamaton.testing.Examples;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** What the paper's Tables 2, 3, 5 and 6 hold, as one table for each method and start. */
final class ResultTables {
    private ResultTables() {}

    static void print(Settings settings) {
        for (Method method : List.of(Method.SEGMENT, Method.HAMMING)) {
            for (Initial initial : Initial.values()) {
                System.out.printf("%s start%n%n", (method + ", " + initial).toLowerCase(Locale.ROOT));
                print(
                        SolverOptions.DEFAULT
                                .withMethod(method)
                                .withSwaps(initial, false)
                                .withTimeLimit(Duration.ofSeconds(settings.number("limit", 60))),
                        settings);
                System.out.println();
            }
        }
    }

    private static void print(SolverOptions options, Settings settings) {
        int seeds = settings.number("seeds", 100);
        Table table =
                new Table("Instance", "Solved", "ms: min", "max", "mean", "σ", "Iterations: min", "max", "mean", "σ");
        for (int k = 1; k <= PaperBenchmark.INSTANCES; k++) {
            row(table, "paper-" + k, Trials.of(Examples.paper(k), options, seeds, settings));
        }
        row(table, "St. Louis", Trials.of(Examples.rotating("paper-st-louis"), options, (seeds + 1) / 2, settings));
    }

    private static void row(Table table, String instance, Trials trials) {
        Sample millis = trials.millis();
        Sample iterations = trials.iterations();
        table.row(
                instance,
                trials.solvedShare(),
                millis.min(),
                millis.max(),
                millis.mean(),
                millis.deviation(),
                Math.round(iterations.min()),
                Math.round(iterations.max()),
                Math.round(iterations.mean()),
                Math.round(iterations.deviation()));
    }
}
