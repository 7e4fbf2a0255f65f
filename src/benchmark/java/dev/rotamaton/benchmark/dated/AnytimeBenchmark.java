package dev.rotamaton.benchmark.dated;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.benchmark.hourly.SlotPeer;
import dev.rotamaton.format.json.answer.ResultJson;
import dev.rotamaton.format.json.request.JobRequestReader;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.format.json.tree.JsonOutput;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.solver.Admitted;
import dev.rotamaton.solver.Control;
import dev.rotamaton.solver.Progress;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.dated.exact.WholeModelPeer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a planner who stops a dated job early would get. Settings: {@code limit} and {@code at} in seconds, {@code threads},
 * {@code seed}, {@code seeds}, {@code only}, {@code best} (without which a run's last penalty stands for the best), {@code
 * peer} (true to run CP-SAT too), {@code warmup} in seconds and {@code out} (a folder for our results).
 */
public final class AnytimeBenchmark {
    private final Settings settings;
    private final SolverOptions options;
    private final Map<String, Long> bestKnown;
    private final boolean runsPeer;

    /** By moment in seconds: the gaps of the runs that had a valid roster. */
    private final Map<Integer, Sample> gaps = new TreeMap<>();

    private AnytimeBenchmark(Settings settings) throws IOException {
        this.settings = settings;
        int limit = settings.number("limit", 60);
        options = SolverOptions.DEFAULT
                .withTimeLimit(Duration.ofSeconds(limit))
                .withThreads(settings.number("threads", 2));
        bestKnown = BestKnown.of(settings);
        runsPeer = Boolean.parseBoolean(settings.text("peer", "false"));
        Stream.of((settings.text("at", "1,5") + "," + limit).split(",", -1))
                .map(Integer::valueOf)
                .filter(seconds -> seconds <= limit)
                .forEach(seconds -> gaps.put(seconds, new Sample()));
    }

    public static void run(Settings settings) {
        try {
            new AnytimeBenchmark(settings).runAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void runAll() throws IOException {
        List<ObjectNode> requests = settings.requests();
        warmUp(requests);
        List<String> headings = new ArrayList<>(List.of("Job", "Outcome", "Valid or proved, s", "Ended, s"));
        gaps.keySet().forEach(seconds -> headings.add("At " + seconds + " s"));
        headings.addAll(List.of("Bound", "Best known", "CP-SAT"));
        Table table = new Table(headings.toArray(String[]::new));
        for (ObjectNode request : requests) {
            for (int run = 0; run < settings.number("seeds", 1); run++) {
                table.row(measure(request, options.withSeed(settings.number("seed", 1) + run))
                        .toArray());
            }
        }
        System.out.println();
        gaps.forEach(AnytimeBenchmark::summarise);
    }

    private void warmUp(List<ObjectNode> requests) {
        long end = System.nanoTime()
                + Duration.ofSeconds(settings.number("warmup", 4)).toNanos();
        for (int job = 0; System.nanoTime() < end; job++) {
            SolverOptions brief = options.withTimeLimit(Duration.ofSeconds(2)).withSeed(-1 - job);
            Admitted.solve(read(requests.get(job % requests.size())), brief, Limits.DEFAULT, new Control());
        }
    }

    private static DatedProblem read(ObjectNode request) {
        return (DatedProblem)
                JobRequestReader.read(request, Definitions.NONE, Limits.DEFAULT).problem();
    }

    private List<Object> measure(ObjectNode request, SolverOptions seeded) throws IOException {
        String name = request.path("name").asString();
        System.gc();
        long start = System.nanoTime();
        AtomicLong decided = new AtomicLong();
        Control control = new Control(first -> decided.compareAndSet(0, System.nanoTime() - start));
        Result result = Admitted.solve(read(request), seeded, Limits.DEFAULT, control);
        double seconds = (System.nanoTime() - start) / 1e9;
        save(settings, name, result);
        List<Progress> valid = control.improvements().stream()
                .filter(progress -> Objects.equals(progress.violation(), 0))
                .toList();
        Object proved = decided.get() == 0 ? "–" : decided.get() / 1e9;
        List<Object> cells = new ArrayList<>(List.of(
                name, result.outcome(), valid.isEmpty() ? proved : valid.get(0).elapsedMillis() / 1e3, seconds));
        long best = bestKnown.getOrDefault(name, result.verdict().penalty());
        gaps.forEach((moment, sample) -> {
            OptionalLong penalty = penaltyAt(valid, moment);
            penalty.ifPresent(found -> sample.add(BestKnown.gap(found, best)));
            cells.add(penalty.isPresent() ? penalty.getAsLong() : "–");
        });
        long[] bounds = result.bounds();
        cells.add(valid.isEmpty() ? "–" : bounds[bounds.length - 1]);
        cells.add(bestKnown.containsKey(name) ? best : "–");
        cells.add(runsPeer ? peer(read(request), seeded) : "not run");
        return cells;
    }

    private OptionalLong penaltyAt(List<Progress> valid, int seconds) {
        boolean last = seconds == options.timeLimit().toSeconds();
        return valid.stream()
                .filter(progress -> last || progress.elapsedMillis() <= 1e3 * seconds)
                .mapToLong(progress -> Objects.requireNonNull(progress.penalty()))
                .min();
    }

    private static String peer(DatedProblem problem, SolverOptions options) {
        return (problem.isHourly() ? SlotPeer.solve(problem, options) : WholeModelPeer.solve(problem, options))
                .map(roster -> problem.verify(roster, Budget.standard().unbounded()))
                .map(verdict -> verdict.isValid() ? Long.toString(verdict.penalty()) : "not valid")
                .orElse("no roster");
    }

    static void save(Settings settings, String name, Result result) throws IOException {
        String folder = settings.text("out", "");
        if (!folder.isEmpty()) {
            Files.writeString(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".json"),
                    JsonOutput.tree(ResultJson.of(result)).toString());
        }
    }

    private static void summarise(int seconds, Sample gaps) {
        if (!gaps.isEmpty()) {
            System.out.printf(
                    "- At %d s: %d valid, %d without a gap; mean gap %s%%, median %s%%, worst %s%%.%n",
                    seconds,
                    gaps.count(gap -> true),
                    gaps.count(gap -> gap == 0),
                    Table.text(gaps.mean()),
                    Table.text(gaps.median()),
                    Table.text(gaps.max()));
        }
    }
}
