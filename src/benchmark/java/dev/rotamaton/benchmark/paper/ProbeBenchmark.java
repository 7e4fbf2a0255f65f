package dev.rotamaton.benchmark.paper;

import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How the cost of a probe grows with the automaton, under JMH. Settings: forks, millis (of each iteration). */
public final class ProbeBenchmark {
    private ProbeBenchmark() {}

    public static void run(Settings settings) {
        Table table = new Table("Method", "Automaton forgets", "Arcs", "Arcs, ratio", "µs a probe", "σ", "Time, ratio");
        double fewestArcs = 0;
        double timeOfSmallest = 0;
        String series = "";
        for (RunResult result : measure(settings)) {
            BenchmarkParams params = result.getParams();
            boolean forgets = Boolean.parseBoolean(params.getParam("forgets"));
            int arcs = Probes.automaton(states(result), forgets).arcs();
            double micros = result.getPrimaryResult().getScore();
            if (!series.equals(series(result))) {
                series = series(result);
                fewestArcs = arcs;
                timeOfSmallest = micros;
            }
            table.row(
                    params.getParam("method").toLowerCase(Locale.ROOT),
                    forgets ? "yes" : "no",
                    arcs,
                    arcs / fewestArcs,
                    micros,
                    result.getPrimaryResult().getStatistics().getStandardDeviation(),
                    micros / timeOfSmallest);
        }
    }

    private static List<RunResult> measure(Settings settings) {
        TimeValue iteration = TimeValue.milliseconds(settings.number("millis", 300));
        Runner runner = new Runner(new OptionsBuilder()
                .include(Probes.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(settings.number("forks", 1))
                .warmupIterations(2)
                .warmupTime(iteration)
                .measurementIterations(4)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        try {
            return runner.run().stream()
                    .sorted(Comparator.comparing(ProbeBenchmark::series)
                            .reversed()
                            .thenComparingInt(ProbeBenchmark::states))
                    .toList();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run the probes.", e);
        }
    }

    private static String series(RunResult result) {
        return result.getParams().getParam("forgets") + result.getParams().getParam("method");
    }

    private static int states(RunResult result) {
        return Integer.parseInt(result.getParams().getParam("states"));
    }
}
