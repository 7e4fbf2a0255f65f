package dev.rotamaton.roster.rollout;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Rollout;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Breach;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The direct check of one rule, as a list. */
public final class Breaches {
    private Breaches() {}

    /** Whether the joined rows keep a rule that reads all of them, across the seam or not as it says. */
    public static boolean isKept(PostedRule posted, RotatingProblem problem, Roster rotation, Budget budget) {
        return of(posted.rule(), rotation.cells(), problem.frame(posted, rotation.rows()), budget)
                .isEmpty();
    }

    static List<Breach> ofTeam(Rule rule, Rollout rollout, int team, int history, Budget budget) {
        return of(rule, rollout.word(team, history), rollout.frame(history), budget);
    }

    private static List<Breach> of(Rule rule, int[] word, Frame frame, Budget budget) {
        List<Breach> breaches = new ArrayList<>();
        budget.runRenewed(own -> rule.check(word, frame, own, breaches::add));
        budget.poll(word.length);
        return breaches;
    }
}
