package dev.rotamaton.solver.model;

import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.constraint.Dice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many of a given number of teams may hold each symbol on each day, indexed by {@code day * symbols + symbol}. The
 * bounds include what the other symbols imply, so the day off gets bounds too.
 */
public record Staffing(int teams, int period, int symbols, int[] min, int[] max) {
    public static Staffing of(RotatingProblem problem, int teams) {
        int symbols = problem.symbols().size();
        int[] min = new int[problem.period() * symbols];
        int[] max = new int[min.length];
        Arrays.fill(max, teams);
        for (Demand demand : problem.demand()) {
            int symbol = problem.symbols().alphabet().number(demand.shift());
            for (int day = 0; day < problem.period(); day++) {
                min[day * symbols + symbol] = Math.min(teams, demand.on(day).min());
                max[day * symbols + symbol] = Math.min(teams, demand.on(day).max());
            }
        }
        for (int first = 0; first < min.length; first += symbols) {
            int spare = teams;
            int room = -teams;
            for (int slot = first; slot < first + symbols; slot++) {
                spare -= min[slot];
                room += max[slot];
            }
            // A day that cannot add up keeps the bounds that were given, so that a search can still come close.
            for (int slot = first; slot < first + symbols && spare >= 0 && room >= 0; slot++) {
                int least = min[slot];
                min[slot] = Math.max(least, max[slot] - room);
                max[slot] = Math.min(max[slot], least + spare);
            }
        }
        return new Staffing(teams, problem.period(), symbols, min, max);
    }

    /** The numbers of teams, within the problem's own, for which each day's demand adds up. May be an empty range. */
    public static Bounds possibleTeams(RotatingProblem problem) {
        long fewest = problem.teams().min();
        long most = problem.teams().max();
        for (int day = 0; day < problem.period(); day++) {
            long needed = 0;
            long allowed = 0;
            for (Demand demand : problem.demand()) {
                needed += demand.on(day).min();
                allowed += demand.on(day).max();
            }
            fewest = Math.max(fewest, needed);
            most = problem.demand().size() == problem.symbols().size() ? Math.min(most, allowed) : most;
        }
        return new Bounds((int) Math.min(fewest, Bounds.NO_MAX), (int) most);
    }

    /**
     * Numbers of teams that meet the demand, or come as near as the teams allow. Spare teams go to the day off first,
     * or are spread at random if there are {@code dice}.
     */
    public int[] counts(@Nullable Dice dice) {
        int[] counts = new int[min.length];
        for (int first = 0; first < min.length; first += symbols) {
            int spare = teams;
            for (int slot = first; slot < first + symbols; slot++) {
                counts[slot] = Math.min(spare, min[slot]);
                spare -= counts[slot];
            }
            for (; spare > 0; spare--) {
                int symbol = dice == null ? symbols - 1 : dice.below(symbols);
                for (int tried = 0; tried < symbols && counts[first + symbol] >= max[first + symbol]; tried++) {
                    symbol = (symbol + 1) % symbols;
                }
                counts[first + symbol]++;
            }
        }
        return counts;
    }
}
