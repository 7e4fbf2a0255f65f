package dev.rotamaton.solver.hourly.search;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.dated.Shares;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A roster that is being worked on. A trial puts some duties, and is then kept or dropped as a whole. */
final class SlotDraft {
    /** A head count is never priced above this many of the dearest duty, so that an impossible roster shows gaps and keeps its rules. */
    private static final double DEAREST_NEED = 10;

    final SlotModel model;
    final RowDraft[] rows;
    final Headcounts headcounts;

    /** Of the open days. Fair shares are held still from one {@link #reprice} to the next. */
    final Delta total = new Delta();

    private final Delta trial = new Delta();
    private final List<RowDraft> changed = new ArrayList<>();
    private @Nullable TieCosts ties;
    private double stiffness;

    /** {@code start} is by row and day. */
    SlotDraft(SlotModel model, PlannedDuty[][] start, Budget budget) {
        this.model = model;
        headcounts = new Headcounts(model);
        rows = new RowDraft[start.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new RowDraft(model, row, start[row], budget);
            for (PlannedDuty over : model.over(row)) {
                headcounts.addSlots(row, over, 1);
            }
            for (int day = model.firstOpenDay; day < model.days; day++) {
                headcounts.addSlots(row, start[row][day], 1);
                headcounts.addDemand(row, day, start[row][day].duty, 1);
            }
            headcounts.keep();
        }
        reprice(model.scale.slot(), 0);
    }

    PlannedDuty cell(int row, int day) {
        return rows[row].cells[day];
    }

    PlannedDuty[][] cells() {
        return Arrays.stream(rows).map(row -> row.cells.clone()).toArray(PlannedDuty[][]::new);
    }

    boolean isValid() {
        return total.ruleUnits == 0 && total.needUnits == 0;
    }

    /** Sets the fair shares again, and moves the multipliers by the share {@code pace}. */
    void reprice(double newStiffness, double pace) {
        stiffness = newStiffness;
        for (int entry = 0; entry < model.shares.size(); entry++) {
            reshare(entry);
        }
        double highest = DEAREST_NEED * model.scale.dearestDuty();
        headcounts.reprice(Math.min(stiffness, highest), pace, highest);
        total.clear();
        headcounts.measure(total);
        for (RowDraft row : rows) {
            row.reprice(stiffness, pace);
            row.measure(total);
        }
    }

    /** Makes the total exact. */
    void measureAfresh() {
        reprice(stiffness, 0);
    }

    /** From a draft of the same problem, which may be pooled. */
    void takeRowPricesFrom(SlotDraft other) {
        for (int row = 0; row < rows.length; row++) {
            rows[row].takePricesFrom(other.rows[row]);
        }
    }

    private void reshare(int entry) {
        Shares shares = model.shares.get(entry);
        double[] due = shares.due(IntStream.range(0, rows.length)
                .mapToLong(row -> shares.takesPart(row) ? rows[row].share(entry) : 0)
                .toArray());
        IntStream.range(0, rows.length)
                .filter(shares::takesPart)
                .forEach(row -> rows[row].allow(entry, shares.fairness().allowance(due[row])));
    }

    /** From now on a trial may add to neither the hard units nor the penalty, and is judged by these. */
    void breakTies() {
        ties = new TieCosts(model, cells());
    }

    /** Says whether there was a duty to put. Each cell at most once in a trial. */
    boolean put(int row, int day, @Nullable PlannedDuty duty) {
        if (duty == null) {
            return false;
        }
        RowDraft draft = rows[row];
        PlannedDuty old = draft.cells[day];
        if (!draft.isChanged()) {
            changed.add(draft);
        }
        draft.put(day, duty);
        headcounts.replace(row, day, old, duty);
        trial.penalty += duty.cost - old.cost;
        if (ties != null) {
            ties.replace(row, draft.cells, day, old);
        }
        return true;
    }

    /** Keeps the trial if it costs less than {@code threshold}, and says whether it did. */
    boolean settle(double threshold) {
        double beforeRows = trial.penalty + headcounts.costOfChanges();
        // The machines are slow, so they are run only if what they could save would be enough.
        double atBest = beforeRows;
        for (int index = 0; index < changed.size(); index++) {
            atBest += changed.get(index).costOfChanges() - changed.get(index).costOfMachines();
        }
        if (changed.isEmpty() || (ties == null && atBest >= threshold)) {
            return drop();
        }
        trial.cost = beforeRows;
        for (int index = 0; index < changed.size(); index++) {
            changed.get(index).runMachines();
            trial.cost += changed.get(index).costOfChanges();
        }
        if (ties == null && trial.cost >= threshold) {
            return drop();
        }
        long unevenness = headcounts.measureChanges(trial);
        for (int index = 0; index < changed.size(); index++) {
            changed.get(index).measureChanges(trial);
        }
        if (ties != null && !ties.keepIfWithin(threshold, trial, unevenness)) {
            return drop();
        }
        headcounts.keep();
        for (int index = 0; index < changed.size(); index++) {
            changed.get(index).keep();
        }
        total.add(trial);
        changed.clear();
        trial.clear();
        return true;
    }

    /** Returns false, as {@link #settle} does when it drops a trial. */
    boolean drop() {
        headcounts.drop();
        for (int index = 0; index < changed.size(); index++) {
            changed.get(index).drop();
        }
        if (ties != null) {
            ties.drop();
        }
        changed.clear();
        trial.clear();
        return false;
    }
}
