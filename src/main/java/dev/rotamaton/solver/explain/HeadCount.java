package dev.rotamaton.solver.explain;

import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.Explanation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The plainest conflict: on some day the demand does not add up to the number of teams. */
public final class HeadCount {
    private HeadCount() {}

    /** The fewest demand entries that exceed the teams on the first such day, or all if they leave teams idle. */
    public static List<Explanation.Part> conflict(RotatingProblem problem) {
        for (int day = 0; day < problem.period(); day++) {
            int today = day;
            List<Integer> largestFirst = IntStream.range(0, problem.demand().size())
                    .boxed()
                    .sorted(Comparator.comparingInt(
                            entry -> -problem.demand().get(entry).on(today).min()))
                    .toList();
            long needed = 0;
            long allowed = 0;
            for (int taken = 0; taken < largestFirst.size(); taken++) {
                Bounds wanted = problem.demand().get(largestFirst.get(taken)).on(day);
                needed += wanted.min();
                allowed += wanted.max();
                if (needed > problem.teams().max()) {
                    String sum = "at least " + needed + " teams, but there are only "
                            + problem.teams().max();
                    return parts(problem, largestFirst.subList(0, taken + 1), day, sum);
                }
            }
            if (largestFirst.size() == problem.symbols().size()
                    && allowed < problem.teams().min()) {
                return parts(
                        problem,
                        largestFirst,
                        day,
                        "at most " + allowed + " teams, but there are "
                                + problem.teams().min());
            }
        }
        return List.of();
    }

    private static List<Explanation.Part> parts(RotatingProblem problem, List<Integer> entries, int day, String sum) {
        return entries.stream()
                .sorted()
                .map(entry -> {
                    Demand demand = problem.demand().get(entry);
                    String detail = "On " + problem.dayName(day) + ", "
                            + problem.symbols().describe(List.of(demand.shift())) + " needs "
                            + demand.on(day).describe("team") + ". The demand listed for that day comes to " + sum
                            + ".";
                    return new Explanation.Part(RotatingProblem.demandPointer(entry), detail);
                })
                .toList();
    }
}
