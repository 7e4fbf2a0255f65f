package dev.rotamaton.roster.rollout;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Machine;
import dev.rotamaton.roster.Rollout;
import dev.rotamaton.rule.AutomatonRule;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Forbid;
import dev.rotamaton.rule.Form;
import dev.rotamaton.rule.Hours;
import dev.rotamaton.rule.Regex;
import dev.rotamaton.rule.Rest;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Total;
import dev.rotamaton.rule.Weekends;
import dev.rotamaton.rule.WeeklyRest;
import dev.rotamaton.rule.Window;
import java.util.ArrayList;
import java.util.List;

/** How many days of history a rule needs, to judge the first days of a roll-out as it would with all of the past. */
public final class LookBack {
    /** More days than a history may have. */
    public static final int TOO_FAR = Integer.MAX_VALUE;

    private LookBack() {}

    /** Whether the rule judges stretches of days, and so means the same on a dated row as on a cycle. */
    public static boolean isLocal(Rule rule) {
        return !(rule instanceof Total
                || rule instanceof AutomatonRule
                || (rule instanceof Regex regex && !regex.forbidden())
                || (rule instanceof Weekends weekends && weekends.maxWorked() != Bounds.NO_MAX));
    }

    /** The days that a local rule needs, or {@link #TOO_FAR} if that is over {@code most}. */
    public static int of(Rule rule, Rollout rollout, int most, Budget budget) {
        int days;
        if (rule instanceof Window window) {
            days = window.length() - 1;
        } else if (rule instanceof Hours hours) {
            days = hours.length() - 1;
        } else if (rule instanceof Forbid forbid) {
            days = forbid.sequence().size() - 1;
        } else if (rule instanceof Rest rest) {
            days = rest.minMinutes() / Shift.DAY + 2;
        } else if (rule instanceof WeeklyRest) {
            days = 7;
        } else if (rule instanceof Weekends weekends) {
            days = weekends.maxWorkedInARow() == Bounds.NO_MAX ? 1 : 7 * (weekends.maxWorkedInARow() + 1);
        } else {
            Form form = rule.forms(rollout.frame(0), budget.renewed()).get(0);
            days = untilSettled(form.machine(false), rollout, most, budget);
        }
        return days > most ? TOO_FAR : days;
    }

    /** Runs and expressions have no fixed reach: they need as much as brings their machine to the same state. */
    private static <S> int untilSettled(Machine<S> machine, Rollout rollout, int most, Budget budget) {
        int period = rollout.rotation().days();
        List<S> settled = new ArrayList<>();
        S state = read(machine, machine.start(), rollout, -most - rollout.turn(), 0, budget);
        for (int team = 0; team < rollout.teams(); team++) {
            settled.add(state);
            state = read(machine, state, rollout, team * period, (team + 1) * period, budget);
        }
        int days = Math.min(7, most);
        for (int team = 0; team < rollout.teams(); team++) {
            int start = team * period;
            while (!read(machine, machine.start(), rollout, start - days, start, budget)
                    .equals(settled.get(team))) {
                if (days == most) {
                    return TOO_FAR;
                }
                days = Math.min(2 * days, most);
            }
        }
        return days;
    }

    /** The days are the first team's, which comes to each other team's start in turn. */
    private static <S> S read(Machine<S> machine, S from, Rollout rollout, int first, int end, Budget budget) {
        S state = from;
        for (int day = first; day < end; day++) {
            state = machine.step(state, 0, rollout.symbol(0, day)).next();
        }
        budget.poll((long) end - first);
        return state;
    }
}
