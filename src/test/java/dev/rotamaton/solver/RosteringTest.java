package dev.rotamaton.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Regex;
import dev.rotamaton.rule.Stretch;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.RandomProblems;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RosteringTest {
    private static final SolverOptions OPTIONS = SolverOptions.DEFAULT;

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodSolvesThePapersInstancesRepeatably(Method method) {
        for (RotatingProblem problem :
                List.of(Examples.paper(1), Examples.paper(3), Examples.rotating("paper-st-louis"))) {
            Result result = Rostering.solve(problem, OPTIONS.withMethod(method));
            assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
            assertThat(result.stopReason()).isEqualTo(StopReason.COMPLETED);
            assertThat(result.roster().cells())
                    .isEqualTo(Rostering.solve(problem, OPTIONS.withMethod(method))
                            .roster()
                            .cells());
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodFindsARosterWhereEnumerationDoes(Method method) {
        Random random = new Random(9);
        int solved = 0;
        for (int i = 0; i < 400; i++) {
            RotatingProblem problem = RandomProblems.hard(random);
            if (RandomProblems.validRosters(problem).findAny().isPresent()) {
                Result result =
                        Rostering.solve(problem, OPTIONS.withMethod(method).withSeed(i));
                assertThat(result.outcome()).as("%s", problem).isEqualTo(Outcome.FEASIBLE);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(100);
    }

    @Test
    void solvesOnSeveralThreadsAndWithSeparateRules() {
        SolverOptions options =
                OPTIONS.withMethod(Method.SEGMENT).withThreads(3).withSwaps(SolverOptions.Initial.TILED, true);
        assertThat(Rostering.solve(Examples.paper(2), options).outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    void demandAboveTheTeamsIsInfeasibleAndNamesTheDay() {
        RotatingProblem paper = Examples.paper(1);
        List<Demand> demand =
                List.of(Demand.exactly("d", 2, 2, 2, 6, 2, 2, 2), Demand.exactly("e", 0), Demand.exactly("n", 1));
        Result result = Rostering.solve(paper.withConstraints(demand, paper.rules()), OPTIONS);
        assertThat(result.outcome()).isEqualTo(Outcome.INFEASIBLE);
        assertThat(result.explanation().conflict())
                .extracting(Explanation.Part::pointer)
                .containsExactly("/problem/demand/0", "/problem/demand/2");
        assertThat(result.explanation().conflict())
                .allMatch(part -> part.detail().contains("Thursday"));
        assertThat(result.roster().rows()).isEqualTo(6);
    }

    @Test
    void aSearchThatCannotSucceedEndsAtItsLimitWithTheClosestRoster() {
        RotatingProblem paper = Examples.paper(1);
        RotatingProblem hopeless =
                paper.withConstraints(List.of(Demand.exactly("d", 0, 0, 1, 0, 0, 0, 0)), paper.rules());
        Result result =
                Rostering.solve(hopeless, OPTIONS.withMethod(Method.REROUTE).withTimeLimit(Duration.ofMillis(100)));
        assertThat(result.outcome()).isEqualTo(Outcome.UNKNOWN);
        assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(result.verdict().violations()).isNotEmpty();
    }

    @Test
    void aStopDuringCompilationStillLeavesARoster() {
        RotatingProblem paper = Examples.paper(1);
        Control control = new Control();
        control.stop();
        Result result = Rostering.solve(
                paper.withConstraints(paper.demand(), List.of(PostedRule.of(Regex.forbid("d .{14} n")))),
                OPTIONS,
                control);
        assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
        assertThat(result.statistics().iterations()).isZero();
        assertThat(result.roster().rows()).isEqualTo(6);
    }

    @Test
    void anEasyProblemIsSettledByLocalSearchAlikeOnAnyNumberOfThreads() {
        Result alone = Rostering.solve(Examples.paper(4), OPTIONS);
        assertThat(alone.statistics().method()).isEqualTo(Method.REROUTE);
        assertThat(Rostering.solve(Examples.paper(4), OPTIONS.withThreads(4))
                        .roster()
                        .cells())
                .isEqualTo(alone.roster().cells());
    }

    @Test
    void goalsAndSoftRulesEndOptimalWithLiveImprovements() {
        Control control = new Control();
        Result result = Rostering.solve(Examples.rotating("forward-rotation"), OPTIONS.withThreads(2), control);
        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(control.improvements())
                .hasSizeGreaterThan(1)
                .last()
                .extracting(Progress::penalty)
                .isEqualTo(result.verdict().penalty());
    }

    @Test
    void rerouteAloneImprovesUntilItStalls() {
        RotatingProblem paper = Examples.paper(2);
        List<PostedRule> rules = new ArrayList<>(paper.rules());
        rules.add(PostedRule.of(new Stretch(List.of("n"), Bounds.atMost(2))).withWeight(5));
        rules.add(PostedRule.of(new Stretch(List.of("n"), Bounds.atLeast(3))).withWeight(1));
        SolverOptions impatient = new SolverOptions(
                Method.REROUTE,
                Duration.ofMinutes(1),
                Duration.ofMillis(500),
                1,
                1,
                SolverOptions.Initial.RANDOM,
                false,
                1,
                null);
        Result result = Rostering.solve(paper.withConstraints(paper.demand(), rules), impatient);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
        assertThat(result.stopReason()).isEqualTo(StopReason.NO_IMPROVEMENT);
    }
}
