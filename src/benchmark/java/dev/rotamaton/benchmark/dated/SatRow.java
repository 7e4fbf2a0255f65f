package dev.rotamaton.benchmark.dated;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One employee in CP-SAT: a Boolean for each day and permitted symbol, under the hard rules. */
final class SatRow {
    private final CpModel model;
    private final Instance instance;
    private final Instance.Staff person;
    private final List<Map<Integer, Literal>> holds = new ArrayList<>();

    SatRow(CpModel model, Instance instance, Instance.Staff person) {
        this.model = model;
        this.instance = instance;
        this.person = person;
        for (int day = 0; day < instance.days; day++) {
            Map<Integer, Literal> today = new LinkedHashMap<>();
            for (int symbol = 0; symbol <= instance.off; symbol++) {
                if (symbol == instance.off || (!person.away()[day] && person.maxShifts()[symbol] > 0)) {
                    today.put(symbol, model.newBoolVar(""));
                }
            }
            model.addExactlyOne(today.values());
            holds.add(today);
        }
        postSuccessions();
        postTotals();
        postLongestRun();
        postShortestRun(person.minRun(), day -> rests(day).not());
        postShortestRun(person.minDaysOff(), this::rests);
        postWeekends();
    }

    Map<Integer, Literal> on(int day) {
        return holds.get(day);
    }

    private Literal rests(int day) {
        return on(day).get(instance.off);
    }

    /** Each set of banned followers makes a clique with all the shifts that ban the whole of it. */
    private void postSuccessions() {
        List<List<Integer>> followers = IntStream.range(0, instance.off)
                .mapToObj(shift -> shifts(next -> instance.banned[shift][next]))
                .filter(banned -> !banned.isEmpty())
                .distinct()
                .toList();
        for (List<Integer> banned : followers) {
            List<Integer> banning = shifts(shift -> banned.stream().allMatch(next -> instance.banned[shift][next]));
            for (int day = 1; day < instance.days; day++) {
                model.addAtMostOne(Stream.concat(literals(day - 1, banning), literals(day, banned))
                        .toList());
            }
        }
    }

    private List<Integer> shifts(IntPredicate test) {
        return IntStream.range(0, instance.off).filter(test).boxed().toList();
    }

    private Stream<Literal> literals(int day, List<Integer> shifts) {
        return shifts.stream().map(on(day)::get).filter(Objects::nonNull);
    }

    private void postTotals() {
        LinearExprBuilder minutes = LinearExpr.newBuilder();
        for (int shift : shifts(any -> true)) {
            Literal[] worked = holds.stream()
                    .map(day -> day.get(shift))
                    .filter(Objects::nonNull)
                    .toArray(Literal[]::new);
            minutes.addTerm(LinearExpr.sum(worked), instance.minutes[shift]);
            if (worked.length > person.maxShifts()[shift]) {
                model.addLessOrEqual(LinearExpr.sum(worked), person.maxShifts()[shift]);
            }
        }
        model.addLinearConstraint(minutes, person.minMinutes(), person.maxMinutes());
    }

    private void postLongestRun() {
        for (int last = person.maxRun(); last < instance.days; last++) {
            model.addBoolOr(IntStream.rangeClosed(last - person.maxRun(), last)
                    .mapToObj(this::rests)
                    .toList());
        }
    }

    /** A run that starts after the first day goes on for {@code days}, or to the end of the horizon. */
    private void postShortestRun(int days, IntFunction<Literal> inside) {
        for (int start = 1; start < instance.days; start++) {
            for (int day = start + 1; day < Math.min(start + days, instance.days); day++) {
                model.addBoolOr(
                        List.of(inside.apply(start - 1), inside.apply(start).not(), inside.apply(day)));
            }
        }
    }

    private void postWeekends() {
        LinearExprBuilder weekends = LinearExpr.newBuilder();
        for (int saturday = Instance.SATURDAY; saturday + 1 < instance.days; saturday += 7) {
            Literal worked = model.newBoolVar("");
            model.addBoolOr(List.of(worked, rests(saturday)));
            model.addBoolOr(List.of(worked, rests(saturday + 1)));
            weekends.add(worked);
        }
        model.addLessOrEqual(weekends, person.maxWeekends());
    }
}
