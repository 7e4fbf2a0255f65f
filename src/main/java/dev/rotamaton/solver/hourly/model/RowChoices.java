package dev.rotamaton.solver.hourly.model;

import dev.rotamaton.roster.dated.CellRule;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.hourly.PersonTimes;
import dev.rotamaton.roster.hourly.TimeRule;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The duties that one person can have, and what each costs by itself. Every method returns null for one that they cannot. Immutable. */
public final class RowChoices {
    private static final TimeRule[] NO_RULES = {};
    private static final double BARRED = Double.POSITIVE_INFINITY;

    /** The activities that they can do, then the break. */
    public final int[] slotSymbols;

    /** By symbol of a word: the first need of each lane that it serves. */
    public final int[][] lanesServed;

    private final SlotModel model;
    private final int row;
    private final Person person;
    private final boolean[] canSpell;

    /** By day and symbol. */
    private final double[][] cellCosts;

    private final TimeRule[][] timeRules;
    private final @Nullable PlannedDuty[] fixed;
    private final @Nullable PlannedDuty[] published;

    RowChoices(SlotModel model, int row) {
        this.model = model;
        this.row = row;
        person = model.people.get(row);
        slotSymbols = IntStream.rangeClosed(0, model.breakSymbol())
                .filter(symbol -> symbol == model.breakSymbol() || model.canDo(person.employee(), symbol))
                .toArray();
        canSpell = new boolean[model.plainWork() + 1];
        Arrays.stream(slotSymbols).forEach(symbol -> canSpell[symbol] = true);
        lanesServed = IntStream.rangeClosed(0, model.plainWork())
                .mapToObj(symbol -> model.lanesServed(person.employee(), symbol))
                .toArray(int[][]::new);
        cellCosts = new double[model.days][person.frame().symbols().size()];
        for (CellRule rule : person.cellRules()) {
            for (int day : rule.days()) {
                rule.charge(cellCosts[day]);
            }
        }
        timeRules = new TimeRule[model.days][];
        Arrays.fill(timeRules, NO_RULES);
        person.times().rules().stream()
                .collect(Collectors.groupingBy(TimeRule::day))
                .forEach((day, rules) -> timeRules[day] = rules.toArray(NO_RULES));
        fixed = new PlannedDuty[model.days];
        person.times().fixed().forEach(this::fix);
        published = new PlannedDuty[model.days];
        int[] symbols = person.published();
        for (int day = 0; symbols != null && day < model.days; day++) {
            published[day] = model.asGiven(day, symbols[day], person.times().publishedOn(day));
        }
    }

    private void fix(PersonTimes.FixedDuty entry) {
        PlannedDuty duty = model.asGiven(entry.day(), model.problem.symbols().off(), entry.timetable());
        PlannedDuty earlier = fixed[entry.day()];
        if (earlier != null && !earlier.hasTimetable(duty.start, duty.word)) {
            Arrays.fill(cellCosts[entry.day()], BARRED);
        }
        fixed[entry.day()] = duty;
    }

    /** Whether nothing bars that symbol and post on that day. */
    public boolean mayHold(int day, int duty) {
        return cellCosts[day][model.symbolOf(duty)] < BARRED && model.matrix.canHold(row, duty);
    }

    /** A day off, or a fixed shift without a timetable. */
    public @Nullable PlannedDuty plain(int day, int duty) {
        int symbol = model.symbolOf(duty);
        if (!mayHold(day, duty) || fixed[day] != null || model.isFlexible(symbol)) {
            return null;
        }

        PlannedDuty slots = model.asGiven(day, symbol, null);
        double cost = cellCosts[day][symbol]
                + model.wageWeight * model.wages.of(row, day, symbol)
                + (isChange(day, symbol, 0, null) ? model.changeWeight : 0);
        return new PlannedDuty(duty, symbol, slots.start, slots.word, false, 0, cost);
    }

    /** The word is kept, not copied. */
    public @Nullable PlannedDuty timed(int day, int duty, int start, byte[] word) {
        int symbol = model.symbolOf(duty);
        SlotShape shape = model.shapes[symbol];
        DutyAutomaton automaton = shape == null ? null : shape.automaton(day, start, word.length);
        PlannedDuty only = fixed[day];
        if (shape == null
                || automaton == null
                || !mayHold(day, duty)
                || (only != null && !only.hasTimetable(start, word))) {
            return null;
        }
        int state = DutyAutomaton.START;
        int paidSlots = 0;
        double cost = 0;
        for (byte slot : word) {
            int arc = state * automaton.symbols + slot;
            state = automaton.next[arc];
            if (state == DutyAutomaton.NONE || !canSpell[slot]) {
                return null;
            }
            cost += automaton.cost[arc];
            paidSlots += automaton.paid[state] ? 1 : 0;
        }
        cost += automaton.ending[state]
                + costOfTimes(day, symbol, start, word.length)
                + paidSlots * wagePerSlot(day, symbol);
        cost += isChange(day, symbol, start, word) ? model.changeWeight : 0;
        return cost < BARRED
                ? new PlannedDuty(
                        duty, symbol, start, word, true, shape.flexible ? paidSlots * model.slotMinutes : 0, cost)
                : null;
    }

    /** The penalty for each paid slot of a flexible shift. */
    public double wagePerSlot(int day, int symbol) {
        return model.isFlexible(symbol)
                ? model.wageWeight * model.wages.perMinute(row, day, symbol) * model.slotMinutes
                : 0;
    }

    /** What a duty costs whatever it spells, but for changes and wages by the slot. Infinite if those times are barred. */
    public double costOfTimes(int day, int symbol, int start, int length) {
        double cost = cellCosts[day][symbol];
        if (!model.isFlexible(symbol)) {
            return cost + model.wageWeight * model.wages.of(row, day, symbol);
        }
        for (TimeRule rule : timeRules[day]) {
            if (!rule.allows(symbol, (long) start * model.slotMinutes, (long) (start + length) * model.slotMinutes)) {
                cost += rule.weight() == 0 ? BARRED : rule.weight();
            }
        }
        return cost;
    }

    public boolean isChange(int day, PlannedDuty duty) {
        return isChange(day, duty.symbol, duty.start, duty.timed ? duty.word : null);
    }

    /** A cell without a timetable has no {@code word}. */
    private boolean isChange(int day, int symbol, int start, byte @Nullable [] word) {
        PlannedDuty was = published[day];
        return was != null && (was.symbol != symbol || (word == null ? was.timed : !was.hasTimetable(start, word)));
    }

    /** The open days on which what was published is no longer possible. */
    public long forcedChanges() {
        return IntStream.range(model.firstOpenDay, model.days)
                .filter(day -> published[day] != null && like(day, Objects.requireNonNull(published[day])) == null)
                .count();
    }

    /** The needs of the cover that it serves. */
    public int[] slotsServed(PlannedDuty duty) {
        return IntStream.range(0, duty.word.length)
                .flatMap(slot -> Arrays.stream(lanesServed[duty.word[slot]]).map(lane -> lane + duty.start + slot))
                .toArray();
    }

    /** Those, and the needs of the demand. */
    public IntStream needsServed(int day, PlannedDuty duty) {
        return IntStream.concat(
                Arrays.stream(slotsServed(duty)),
                Arrays.stream(model.matrix.servedBy(row, day - model.firstOpenDay, duty.duty))
                        .map(need -> model.needs.firstOfDemand + need));
    }

    /** Someone else's duty of that day, or one that was given. A post that they cannot fill is left out. */
    public @Nullable PlannedDuty like(int day, PlannedDuty other) {
        int duty = model.matrix.canHold(row, other.duty) ? other.duty : other.symbol;
        return other.timed ? timed(day, duty, other.start, other.word) : plain(day, duty);
    }

    /** The only timetable that the cell may have, if one is fixed. */
    public @Nullable PlannedDuty fixedOn(int day) {
        return fixed[day];
    }

    /** As it was published, whether or not it is still possible. */
    public @Nullable PlannedDuty publishedOn(int day) {
        return published[day];
    }
}
