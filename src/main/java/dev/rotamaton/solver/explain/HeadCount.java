package dev.rotamaton.solver.explain;

import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plainest conflict: on {@code day} the demand {@code entries} do not add up to the number of teams. */
record HeadCount(RotatingProblem problem, int day, List<Integer> entries, String sum) {
    /** On the first such day: the fewest entries that exceed the teams, or all if they leave teams with nothing. */
    static Optional<HeadCount> of(RotatingProblem problem) {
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
                    return Optional.of(new HeadCount(
                            problem,
                            day,
                            largestFirst.stream().limit(taken + 1L).sorted().toList(),
                            sum));
                }
            }
            if (largestFirst.size() == problem.symbols().size()
                    && allowed < problem.teams().min()) {
                String sum = "at most " + Wording.count(allowed, "team") + ", but there are "
                        + problem.teams().min();
                return Optional.of(new HeadCount(
                        problem, day, largestFirst.stream().sorted().toList(), sum));
            }
        }
        return Optional.empty();
    }

    String describe(Demand entry) {
        return "On " + problem.dayName(day) + ", " + problem.symbols().describe(List.of(entry.shift())) + " needs "
                + entry.on(day).describe("team") + ". The demand listed here for that day comes to " + sum + ".";
    }
}
