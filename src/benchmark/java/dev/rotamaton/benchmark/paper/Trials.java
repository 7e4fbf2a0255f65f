package dev.rotamaton.benchmark.paper;

import dev.rotamaton.benchmark.Runner;
import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One search on each of the seeds from 1 up. A search that ran out of time counts with what it had used. */
record Trials(int seeds, int solved, Sample millis, Sample iterations) {
    static Trials of(RotatingProblem problem, SolverOptions options, int seeds, Settings settings) {
        return of(seeds, settings, seed -> Trial.of(Runner.solve(problem, options.withSeed(seed))));
    }

    static Trials of(int seeds, Settings settings, IntFunction<Trial> search) {
        Sample millis = new Sample();
        Sample iterations = new Sample();
        int solved = 0;
        for (Trial trial : each(seeds, settings, search)) {
            millis.add(trial.millis());
            iterations.add((double) trial.iterations());
            solved += trial.solved() ? 1 : 0;
        }
        return new Trials(seeds, solved, millis, iterations);
    }

    /** The searches numbered 1 to {@code count}, run {@code parallel} at a time. */
    static List<Trial> each(int count, Settings settings, IntFunction<Trial> search) {
        ExecutorService pool = Executors.newFixedThreadPool(settings.number("parallel", 1));
        try {
            List<Future<Trial>> pending = IntStream.rangeClosed(1, count)
                    .mapToObj(number -> pool.submit(() -> search.apply(number)))
                    .toList();
            List<Trial> trials = new ArrayList<>();
            for (Future<Trial> trial : pending) {
                trials.add(trial.get());
            }
            return trials;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The benchmark was interrupted.", e);
        } catch (ExecutionException e) {
            throw new IllegalStateException("A search failed.", e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    String solvedShare() {
        return solved + "/" + seeds;
    }
}
