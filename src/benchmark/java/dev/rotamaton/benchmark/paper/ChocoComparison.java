package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.testing.Examples;
import java.time.Duration;
import java.util.List;

/** A propagating solver on the eight instances. Both strategies are deterministic, so each runs once. */
final class ChocoComparison {
    private ChocoComparison() {}

    static void print(Settings settings) {
        CycleGraph graph = PaperBenchmark.product();
        Duration limit = PaperBenchmark.sideLimit(settings);
        for (int round = 0; round < 2 * settings.number("warmup", 3); round++) {
            ChocoModel.solve(Examples.paper(1 + round % 5), graph, round % 2 == 0, Duration.ofMillis(500));
        }
        List<Trial> inOrder = solveAll(graph, true, settings);
        List<Trial> byDefault = solveAll(graph, false, settings);
        Table table = new Table("Instance", "Left to right, ms", "Nodes", "Default strategy, ms", "Nodes");
        for (int i = 0; i < PaperBenchmark.INSTANCES; i++) {
            table.row(
                    "paper-" + (i + 1),
                    time(inOrder.get(i), limit),
                    inOrder.get(i).iterations(),
                    time(byDefault.get(i), limit),
                    byDefault.get(i).iterations());
        }
    }

    private static List<Trial> solveAll(CycleGraph graph, boolean inOrder, Settings settings) {
        return Trials.each(
                PaperBenchmark.INSTANCES,
                settings,
                k -> ChocoModel.solve(Examples.paper(k), graph, inOrder, PaperBenchmark.sideLimit(settings)));
    }

    private static String time(Trial trial, Duration limit) {
        return trial.solved() ? Table.text(trial.millis()) : "time-out at " + limit.toMillis();
    }
}
