package dev.rotamaton.benchmark.dated;

import java.util.Arrays;

/** How far one employee's row is from the hard rules, kept up to date cell by cell. It starts with every day off. */
final class RowFaults {
    /** The score of one violation. Timefold's temperatures are scores, so they need room below it. */
    private static final int UNIT = 100;
    /** Makes eight hours about one violation. */
    private static final int MINUTES_PER_POINT = 5;

    final byte[] symbols;

    private final Instance instance;
    private final Instance.Staff person;
    private final int[] counts;
    private int minutes;
    private int weekends;
    private int violations;

    RowFaults(Instance instance, Instance.Staff person) {
        this.instance = instance;
        this.person = person;
        symbols = new byte[instance.days];
        Arrays.fill(symbols, (byte) instance.off);
        counts = new int[instance.off + 1];
        counts[instance.off] = instance.days;
    }

    int points() {
        int wrongMinutes = Math.max(0, Math.max(person.minMinutes() - minutes, minutes - person.maxMinutes()));
        return UNIT * (violations + Math.max(0, weekends - person.maxWeekends()))
                + (wrongMinutes + MINUTES_PER_POINT - 1) / MINUTES_PER_POINT;
    }

    void change(int day, byte symbol) {
        boolean changesRuns = works(day) != (symbol != instance.off);
        count(day, -1, changesRuns);
        symbols[day] = symbol;
        count(day, 1, changesRuns);
    }

    /** Adds or takes away all that depends on this day's symbol. */
    private void count(int day, int sign, boolean changesRuns) {
        int symbol = symbols[day];
        int others = sign < 0 ? --counts[symbol] : counts[symbol]++;
        minutes += sign * instance.minutes[symbol];
        violations += sign
                * (one(others >= person.maxShifts()[symbol])
                        + one(person.away()[day] && works(day))
                        + one(day > 0 && instance.banned[symbols[day - 1]][symbol])
                        + one(day + 1 < symbols.length && instance.banned[symbol][symbols[day + 1]]));
        if (changesRuns) {
            violations += sign * runFaultsAround(day);
            int saturday = day - day % 7 + Instance.SATURDAY;
            weekends += sign
                    * one(day >= saturday && saturday + 1 < symbols.length && (works(saturday) || works(saturday + 1)));
        }
    }

    /** The days by which the runs through this day and its two neighbours are too long or too short. */
    private int runFaultsAround(int day) {
        int start = Math.max(0, day - 1);
        while (start > 0 && works(start - 1) == works(start)) {
            start--;
        }
        int faults = 0;
        while (start <= day + 1 && start < symbols.length) {
            boolean work = works(start);
            int end = start + 1;
            while (end < symbols.length && works(end) == work) {
                end++;
            }
            if (work) {
                faults += Math.max(0, end - start - person.maxRun());
            }
            if (start > 0 && end < symbols.length) {
                faults += Math.max(0, (work ? person.minRun() : person.minDaysOff()) - (end - start));
            }
            start = end;
        }
        return faults;
    }

    private boolean works(int day) {
        return symbols[day] != instance.off;
    }

    private static int one(boolean condition) {
        return condition ? 1 : 0;
    }
}
