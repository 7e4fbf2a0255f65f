package dev.rotamaton.example;

import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Regex;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Stretch;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.Rostering;
import dev.rotamaton.solver.SolverOptions;
import java.util.List;

/** Builds a rotation for five teams. */
public final class RosterExample {
    private RosterExample() {}

    public static void main(String[] arguments) {
        RotatingProblem problem = RotatingProblem.weekly(
                5,
                List.of(Shift.of("d"), Shift.of("n")),
                List.of(Demand.exactly("d", 2), Demand.exactly("n", 1)),
                List.of(
                        PostedRule.of(new Stretch(List.of("d", "n"), new Bounds(3, 5))),
                        PostedRule.of(new Stretch(List.of("x"), Bounds.atLeast(2))),
                        PostedRule.of(Regex.forbid("n d"))));

        Result result = Rostering.solve(problem, SolverOptions.DEFAULT);
        System.out.println(result.outcome());
        System.out.println(result.roster());
    }
}
