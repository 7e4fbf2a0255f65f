package dev.rotamaton.benchmark.peers;

import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.solver.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Prints a row for each job as it comes, and then the summary over the jobs that no peer refused. */
final class Standings {
    private record Row(Timing ours, Map<String, Timing> peers) {
        Optional<String> best(Predicate<String> among) {
            return peers.keySet().stream()
                    .filter(among.and(name -> !peers.get(name).isRefused()))
                    .min(Comparator.comparingDouble(name -> peers.get(name).millis()));
        }

        Timing bestTiming(Predicate<String> among) {
            return peers.get(best(among).orElseThrow());
        }
    }

    private final List<String> names;
    private final Table table;
    private final List<Row> rows = new ArrayList<>();
    private int jobs;

    Standings(List<String> names) {
        this.names = names;
        List<String> headings = new ArrayList<>(List.of("Job", "Outcome", "ours, ms"));
        names.forEach(name -> headings.add(name + ", ms"));
        headings.addAll(List.of("Best peer", "Its time ÷ ours"));
        this.table = new Table(headings.toArray(String[]::new));
    }

    void add(String job, Outcome outcome, Timing ours, Map<String, Timing> peers) {
        Row row = new Row(ours, peers);
        List<Object> cells = new ArrayList<>(List.of(job, outcome, ours.text()));
        names.forEach(name -> cells.add(peers.get(name).text()));
        Optional<String> best = row.best(any -> true);
        cells.add(best.filter(name -> !peers.get(name).timedOut()).orElse("none"));
        cells.add(best.map(name -> Table.text(peers.get(name).millis() / ours.millis()))
                .orElse(""));
        table.row(cells.toArray());
        jobs++;
        if (peers.values().stream().noneMatch(Timing::isRefused)) {
            rows.add(row);
        }
    }

    void summarise() {
        System.out.printf("%nEvery peer can model %d of the %d jobs; the summary covers those.%n%n", rows.size(), jobs);
        if (rows.isEmpty()) {
            return;
        }
        Table summary = new Table("Solver", "Geometric mean, ms", "Time-outs", "Its time ÷ ours");
        line(summary, "ours", Row::ours);
        // The better CP-SAT model on each job is never behind either one, so it stands for both.
        Map<String, Double> ratios = new LinkedHashMap<>();
        if (names.stream().filter(Standings::isCpSat).count() > 1) {
            ratios.put(
                    "cp-sat",
                    line(summary, "cp-sat, the better model on each job", row -> row.bestTiming(Standings::isCpSat)));
        }
        names.forEach(name ->
                ratios.put(name, line(summary, name, row -> row.peers().get(name))));
        double againstAll = line(summary, "the best peer on each job", row -> row.bestTiming(any -> true));
        Map.Entry<String, Double> best = Collections.min(ratios.entrySet(), Map.Entry.comparingByValue());
        System.out.printf(
                "%nThe geometric-mean ratio is %s against the best single peer (%s) and %s against the best peer on each job."
                        + " We are ahead of every peer on %d of %d jobs.%n",
                Table.text(best.getValue()),
                best.getKey(),
                Table.text(againstAll),
                rows.stream()
                        .filter(row -> row.ours().millis()
                                < row.bestTiming(any -> true).millis())
                        .count(),
                rows.size());
    }

    private static boolean isCpSat(String name) {
        return name.startsWith("cp-sat");
    }

    /** Prints one solver's line, and returns its ratio to ours. */
    private double line(Table summary, String name, Function<Row, Timing> solver) {
        double mean = geometricMean(solver);
        double ratio = mean / geometricMean(Row::ours);
        summary.row(
                name, mean, rows.stream().map(solver).filter(Timing::timedOut).count(), ratio);
        return ratio;
    }

    private double geometricMean(Function<Row, Timing> solver) {
        Sample sample = new Sample();
        rows.forEach(row -> sample.add(solver.apply(row).millis()));
        return sample.geometricMean();
    }
}
