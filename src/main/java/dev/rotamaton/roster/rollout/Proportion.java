package dev.rotamaton.roster.rollout;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Rollout;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Breach;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.Total;
import dev.rotamaton.rule.Weekends;

/** Turns a bound on a sum over one turn of the cycle into a bound on each team's dates. */
public final class Proportion {
    private static final long LARGEST = 2_000_000_000;

    private Proportion() {}

    /**
     * The bounds in proportion to the days, rounded outwards.
     *
     * @param rule a {@link Total}, or {@link Weekends} for its {@code maxWorked}
     * @param kept whether the rotation keeps the rule. The bounds then admit what the team is given, since part of a
     *     turn holds more or less than its share.
     */
    public static Bounds of(Rule rule, boolean kept, Rollout rollout, int team, int history, Budget budget) {
        Bounds perTurn = rule instanceof Total total ? total.sum() : Bounds.atMost(((Weekends) rule).maxWorked());
        long days = rollout.horizon().days();
        long min = perTurn.min() * days / rollout.turn();
        long max = (perTurn.max() * days + rollout.turn() - 1) / rollout.turn();
        if (kept) {
            Rule noneAtAll = rule instanceof Total total
                    ? new Total(total.of(), Bounds.atMost(0), total.unit())
                    : new Weekends(Bounds.NO_MAX, 0, false, false);
            long given = Breaches.ofTeam(noneAtAll, rollout, team, history, budget).stream()
                    .mapToLong(Breach::units)
                    .sum();
            min = Math.min(min, given);
            max = Math.max(max, given);
        }
        return new Bounds(
                (int) Math.min(min, LARGEST), perTurn.hasMax() ? (int) Math.min(max, LARGEST) : Bounds.NO_MAX);
    }
}
