package dev.rotamaton.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.roster.Along;
import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.AutomatonRule;
import dev.rotamaton.rule.Definition;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.testing.Automata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method solves rules that are given as NFAs, through a map, and with counters. */
class RicherAutomataTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void anNfaThroughAMap(Method method) {
        AutomatonRule rule =
                new AutomatonRule(Automata.example("two-or-four").definition(), Map.of("x", "off", "*", "work"));
        assertThat(runsOnTheCycle(solve(PostedRule.of(rule), method), "x+")).allMatch(run -> run == 2 || run == 4);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aCounterThatIsResetOnTheCycle(Method method) {
        Definition threeOrFourNights = Automata.of("""
                {'alphabet': ['n', 'other'], 'counters': [{'name': 'run', 'max': 4}], 'start': 's', 'accepting': 's',
                 'transitions': [
                   {'from': 's', 'on': 'n', 'to': 's', 'add': {'run': 1}},
                   {'from': 's', 'on': 'other', 'to': 's', 'if': [{'counter': 'run', 'equals': 0}]},
                   {'from': 's', 'on': 'other', 'to': 's', 'if': [{'counter': 'run', 'min': 3}], 'set': {'run': 0}}]}""").definition();
        AutomatonRule rule = new AutomatonRule(threeOrFourNights, Map.of("n", "n", "*", "other"));
        assertThat(runsOnTheCycle(solve(PostedRule.of(rule), method), "[dx]+")).containsExactlyInAnyOrder(3, 4);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aCounterWithoutWrap(Method method) {
        AutomatonRule rule = new AutomatonRule(Automata.example("change").definition(), Map.of());
        String days = String.join("", solve(PostedRule.of(rule).withoutWrap(), method));
        assertThat(days.replaceAll("(.)\\1+", "$1")).hasSizeBetween(3, 5);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anArrayOfCountersOnEachWeek(Method method) {
        AutomatonRule rule =
                new AutomatonRule(Automata.example("global_cardinality").definition(), Map.of());
        assertThat(solve(PostedRule.of(rule).withAlong(Along.WEEK), method)).allSatisfy(week -> {
            assertThat(week.replaceAll("[^d]", "")).hasSizeBetween(1, 4);
            assertThat(week.replaceAll("[^n]", "")).hasSizeBetween(1, 2);
            assertThat(week.replaceAll("[^x]", "")).hasSizeBetween(1, 4);
        });
    }

    private static List<String> solve(PostedRule rule, Method method) {
        RotatingProblem problem = RotatingProblem.weekly(
                4,
                List.of(Shift.of("d"), Shift.of("n")),
                List.of(Demand.exactly("d", 1), Demand.exactly("n", 1)),
                List.of(rule));
        Result result = Rostering.solve(problem, SolverOptions.DEFAULT.withMethod(method));
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
        return result.roster().toString().replace(" ", "").lines().toList();
    }

    /** The lengths of what lies between the separators, across the seam too. */
    private static List<Integer> runsOnTheCycle(List<String> rows, String separator) {
        List<Integer> runs = Arrays.stream(String.join("", rows).split(separator, -1))
                .map(String::length)
                .collect(Collectors.toCollection(ArrayList::new));
        int last = runs.remove(runs.size() - 1);
        runs.set(0, runs.get(0) + last);
        return runs.stream().filter(run -> run > 0).toList();
    }
}
