package dev.rotamaton.benchmark;

import com.sun.management.ThreadMXBean;
import dev.rotamaton.format.json.request.JobRequestReader;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.SolverOptions;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * How the time and the allocated memory until a valid roster grow when people and demand are multiplied by ten: twice for a
 * rotation, and once for a dated job. Settings: only, seeds, warmup.
 */
final class ScaleBenchmark {
    record Cost(double millis, double kilobytes) {}

    private record Series(String name, List<? extends Problem> growing) {}

    private ScaleBenchmark() {}

    static void run(Settings settings) {
        List<Series> all =
                settings.requests().stream().map(ScaleBenchmark::series).toList();
        Runner.warmUp(
                all.stream().flatMap(series -> series.growing().stream()).toList(),
                SolverOptions.DEFAULT,
                settings.number("warmup", 10));

        Table table = new Table("Job", "Rows", "Solved", "Median ms", "× time", "Median KB allocated", "× memory");
        for (Series series : all) {
            Cost before = null;
            for (Problem problem : series.growing()) {
                Sample millis = new Sample();
                Sample kilobytes = new Sample();
                for (int seed = 1; seed <= settings.number("seeds", 21); seed++) {
                    untilValid(problem, SolverOptions.DEFAULT.withSeed(seed)).ifPresent(cost -> {
                        millis.add(cost.millis());
                        kilobytes.add(cost.kilobytes());
                    });
                }
                if (millis.isEmpty()) {
                    table.row(series.name(), rows(problem), 0, "–", "", "–", "");
                    break;
                }

                Cost now = new Cost(millis.median(), kilobytes.median());
                table.row(
                        series.name(),
                        rows(problem),
                        millis.count(time -> true),
                        now.millis(),
                        before == null ? "" : now.millis() / before.millis(),
                        now.kilobytes(),
                        before == null ? "" : now.kilobytes() / before.kilobytes());
                before = now;
            }
        }
    }

    private static Series series(ObjectNode request) {
        Problem problem = read(request);
        return new Series(
                request.path("name").asString(),
                problem instanceof RotatingProblem rotating
                        ? Stream.of(1, 10, 100)
                                .map(factor -> times(rotating, factor))
                                .toList()
                        : List.of(problem, read(DatedScale.times(request, 10))));
    }

    private static Problem read(ObjectNode request) {
        return JobRequestReader.read(request, Definitions.NONE, Limits.DEFAULT).problem();
    }

    private static int rows(Problem problem) {
        return problem instanceof DatedProblem dated
                ? dated.employees().size()
                : ((RotatingProblem) problem).teams().min();
    }

    private static Optional<Cost> untilValid(Problem problem, SolverOptions options) {
        if (problem instanceof DatedProblem) {
            return DatedScale.untilValid(problem, options);
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Result result = Runner.solve(problem, options);
        double kilobytes = (threads.getCurrentThreadAllocatedBytes() - before) / 1024.0;
        return result.outcome() == Outcome.FEASIBLE
                ? Optional.of(new Cost(result.statistics().solveMillis(), kilobytes))
                : Optional.empty();
    }

    private static RotatingProblem times(RotatingProblem problem, int factor) {
        UnaryOperator<List<Integer>> multiply = figures -> figures.stream()
                .map(figure -> (int) Math.min(Bounds.NO_MAX, (long) figure * factor))
                .toList();
        List<Demand> demand = problem.demand().stream()
                .map(entry -> new Demand(
                        entry.shift(), multiply.apply(entry.min()), multiply.apply(entry.max()), entry.exact()))
                .toList();
        return problem.withTeams(Bounds.exactly(problem.teams().min() * factor))
                .withConstraints(demand, problem.rules());
    }
}
