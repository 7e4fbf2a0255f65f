package dev.rotamaton.solver.hourly.search;

import dev.rotamaton.automaton.Ints;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import java.util.Arrays;

/**
 * What tells rosters of equal penalty apart, in slots: gaps spread thinly, no more work than is called for, work shared evenly,
 * few changes of activity, and the same start from day to day.
 */
final class TieCosts {
    private static final double ROUNDING = 1e-7;
    private static final double FOR_A_DEEPER_GAP = 4;
    private static final double FOR_A_CHANGE = 1.5;
    private static final double FOR_A_DUTY = 2;
    private static final double FOR_NO_ACTIVITY = 50;

    /** A reward, since a cost would scatter the days off. It fades out over so many minutes of difference. */
    private static final double FOR_THE_SAME_START = -0.1;

    private static final double MINUTES_TO_FADE = 480;

    private final SlotModel model;

    /** By row: the slots from start to end of all duties, and what the square of that weighs. */
    private final long[] slots;

    private final double[] weights;
    private final Ints changes = new Ints();
    private double growth;

    TieCosts(SlotModel model, PlannedDuty[][] cells) {
        this.model = model;
        slots = Arrays.stream(cells)
                .mapToLong(row ->
                        Arrays.stream(row).mapToLong(duty -> duty.word.length).sum())
                .toArray();
        double forEachShare = Math.max(1, Arrays.stream(slots).sum())
                / model.people.stream().mapToDouble(Person::share).sum();
        weights = model.people.stream()
                .mapToDouble(person -> 1 / (person.share() * forEachShare))
                .toArray();
    }

    private double of(PlannedDuty duty) {
        double cost = duty.word.length == 0 ? 0 : FOR_A_DUTY;
        if (!duty.timed) {
            return cost + (model.shapes[duty.symbol] == null ? 0 : FOR_NO_ACTIVITY);
        }
        int last = duty.word[0];
        for (byte slot : duty.word) {
            if (slot != last && slot != model.breakSymbol()) {
                cost += FOR_A_CHANGE;
                last = slot;
            }
        }
        return cost;
    }

    private double ofStarts(PlannedDuty today, PlannedDuty tomorrow) {
        if (!today.timed || !tomorrow.timed) {
            return 0;
        }
        int moved = Math.abs((tomorrow.start - today.start) * model.slotMinutes - Shift.DAY);
        return FOR_THE_SAME_START * Math.max(0, 1 - moved / MINUTES_TO_FADE);
    }

    private double of(PlannedDuty duty, PlannedDuty[] cells, int day) {
        return of(duty)
                + (day > 0 ? ofStarts(cells[day - 1], duty) : 0)
                + (day + 1 < cells.length ? ofStarts(duty, cells[day + 1]) : 0);
    }

    /** {@code cells} are the row's, with the new duty on that day. */
    void replace(int row, PlannedDuty[] cells, int day, PlannedDuty old) {
        PlannedDuty duty = cells[day];
        int more = duty.word.length - old.word.length;
        growth += of(duty, cells, day) - of(old, cells, day) + weights[row] * more * (2 * slots[row] + more);
        slots[row] += more;
        changes.add(row);
        changes.add(more);
    }

    boolean keepIfWithin(double threshold, Delta trial, long deeperGaps) {
        boolean noWorse = trial.ruleUnits <= 0 && trial.needUnits <= 0 && trial.penalty <= ROUNDING;
        boolean better = trial.ruleUnits < 0 || trial.needUnits < 0 || trial.penalty < -ROUNDING;
        if (!noWorse || (!better && growth + FOR_A_DEEPER_GAP * deeperGaps >= threshold)) {
            return false;
        }
        changes.clear();
        growth = 0;
        return true;
    }

    void drop() {
        for (int index = 0; index < changes.size(); index += 2) {
            slots[changes.get(index)] -= changes.get(index + 1);
        }
        changes.clear();
        growth = 0;
    }
}
