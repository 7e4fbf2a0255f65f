package dev.rotamaton.solver.hourly.search;

import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.Run;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;

/** The best cells that any thread has had. The run verifies them, but no more often than leaves most of the time to the search. */
final class BestCells {
    private static final double ROUNDING = 1e-6;
    private static final int SEARCH_PER_VERIFYING = 20;

    private record Standing(long ruleUnits, long needUnits, double penalty) {
        boolean isBeatenBy(Delta total) {
            if (total.ruleUnits != ruleUnits) {
                return total.ruleUnits < ruleUnits;
            }
            return total.needUnits != needUnits ? total.needUnits < needUnits : total.penalty < penalty - ROUNDING;
        }
    }

    private final SlotModel model;
    private final Run run;
    private volatile Standing standing = new Standing(Long.MAX_VALUE, 0, 0);
    private PlannedDuty[][] cells;
    private boolean published = true;
    private volatile long nextPublishing = System.nanoTime();
    private volatile int gains;

    BestCells(SlotModel model, Run run, PlannedDuty[][] first) {
        this.model = model;
        this.run = run;
        cells = first;
    }

    int gains() {
        return gains;
    }

    synchronized PlannedDuty[][] cells() {
        return cells;
    }

    void offer(SlotDraft draft) {
        if (standing.isBeatenBy(draft.total)) {
            take(draft);
        }
    }

    private synchronized void take(SlotDraft draft) {
        if (!model.shares.isEmpty()) {
            draft.measureAfresh();
        }
        if (standing.isBeatenBy(draft.total)) {
            standing = new Standing(draft.total.ruleUnits, draft.total.needUnits, draft.total.penalty);
            cells = draft.cells();
            published = false;
            gains++;
            long[] bounds = run.bounds();
            if (draft.isValid()
                    && (!run.hasValidRoster() || (bounds.length == 1 && draft.total.penalty < bounds[0] + 0.5))) {
                publish();
            }
        }
    }

    void publishIfDue() {
        if (System.nanoTime() - nextPublishing > 0) {
            publish();
        }
    }

    synchronized void publish() {
        if (!published) {
            long begun = System.nanoTime();
            run.offer(model.roster(cells), Method.AUTO);
            published = true;
            long verifying = System.nanoTime() - begun;
            nextPublishing = System.nanoTime() + SEARCH_PER_VERIFYING * verifying;
            run.reserve(Math.max(run.reserved(), Math.min(2 * verifying, run.remainingNanos() / 4)));
        }
    }

    /** Verifies in the time that was kept back for it, since the run gives up on a roster that comes too late. */
    void publishLast() {
        long reserved = run.reserved();
        run.reserve(0);
        try {
            publish();
        } finally {
            run.reserve(reserved);
        }
    }
}
