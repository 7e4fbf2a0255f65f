package dev.rotamaton.solver.dated;

import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.Run;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.dated.row.RowPlanner;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thread's large neighbourhood search, or with several planners all threads' together. Each step frees a random
 * {@link Scope} and dives through it; what costs no more is kept. Now and then it dives through everything afresh.
 */
final class Improver {
    private static final Diver.Pace WHOLE = new Diver.Pace(60, 0.02, 1.05);
    private static final Diver.Pace RELAXED = new Diver.Pace(30, 0.2, 1.1);
    private static final Diver.Pace PART = new Diver.Pace(6, 0.3, 1.22);
    private static final Diver.Pace SWEEP = new Diver.Pace(8, 0.3, 1.25);
    private static final int SWEEP_WINDOW = 28;
    private static final int LONGEST_EXACT_HORIZON = 100;
    private static final double FEWEST_CELLS = 150;
    private static final double MOST_CELLS = 1500;
    private static final int DIVES_BETWEEN_RETURNS_TO_THE_BEST = 3;
    private static final int MENDING_TRIES = 30;
    private static final long NO_HURRY = Long.MAX_VALUE / 4;

    private final DatedModel model;
    private final Run run;
    private final Leader leader;
    private final Certifier certifier;
    private final Dice dice;
    private final Draft draft;
    private final Draft kept;
    private final RowPlanner planner;
    private final Diver diver;
    private final Descent descent;
    private final boolean relaxed;
    private int wholeDives;

    Improver(DatedModel model, Run run, Leader leader, Certifier certifier, int threads, long seed) {
        this.model = model;
        this.run = run;
        this.leader = leader;
        this.certifier = certifier;
        dice = new Dice(seed);
        draft = new Draft(model);
        kept = new Draft(model);
        List<RowPlanner> planners = Stream.generate(() -> new RowPlanner(run.budget()))
                .limit(threads)
                .toList();
        planner = planners.get(0);
        diver = new Diver(draft, planners, run, dice);
        descent = new Descent(draft, planner, run, dice);
        relaxed = isLong(model);
        leader.copyInto(draft);
    }

    /** Whether the horizon is so long that a whole dive is relaxed, and worth all threads. */
    static boolean isLong(DatedModel model) {
        return model.days() > LONGEST_EXACT_HORIZON;
    }

    /** Local search alone, with noise that comes and goes. */
    void descend(BooleanSupplier abandoned) {
        for (int sweep = 0; !leader.isFinal() && !abandoned.getAsBoolean(); sweep++) {
            double cooled = (sweep % 16) / 15.0;
            descent.sweep(
                    model.finestPrice() * Math.pow(0.2 * model.steepestPrice() / model.finestPrice(), 1 - cooled) / 2);
            draft.reshare();
            leader.offer(draft, Method.REROUTE);
        }
    }

    void improve(BooleanSupplier abandoned) {
        while (!leader.isFinal() && !abandoned.getAsBoolean()) {
            long before = diver.work();
            diveThroughEverything();
            long patience = diver.work() - before;
            polish(patience, abandoned);
            if (wholeDives % DIVES_BETWEEN_RETURNS_TO_THE_BEST == 0 || run.remainingNanos() < 3 * patience) {
                leader.copyInto(draft);
                polish(2 * patience, abandoned);
            }
        }
    }

    /** Whatever comes of it is kept, since a worse roster elsewhere may polish to a better one. */
    private void diveThroughEverything() {
        Scope all = Scope.everyone(model, 0, model.days());
        Diver.Pace pace = relaxed ? RELAXED : WHOLE;
        // The bound gains from a longer solve, but only rarely enough to cost little.
        boolean certify = Integer.bitCount(++wholeDives) == 1;
        Master master = diver.solve(
                all, relaxed, pace.rounds() * (certify ? Math.min(8, wholeDives) : 1), run.remainingNanos() / 5);
        if (certify) {
            certifier.certify(draft, diver.duals, relaxed, planner);
        }
        diver.dive(master, all, relaxed, pace, Double.POSITIVE_INFINITY, run.remainingNanos() * 2 / 5);
        draft.reshare();
        leader.offer(draft, Method.AUTO);
        if (relaxed) {
            sweep();
        }
    }

    /** Dives through each window in turn, with exact totals, which mends those that a relaxed dive has left broken. */
    private void sweep() {
        int windows = (model.days() + SWEEP_WINDOW - 1) / SWEEP_WINDOW;
        for (int window = 0; window < windows; window++) {
            step(Scope.everyone(model, window * model.days() / windows, (window + 1) * model.days() / windows), SWEEP);
            if (window == 2) {
                IntStream.range(0, draft.rows.length).forEach(row -> descent.mend(row, MENDING_TRIES));
            }
        }
    }

    /** Takes steps until that much work has brought no gain. */
    private void polish(long patience, BooleanSupplier abandoned) {
        for (long end = diver.work() + patience;
                diver.work() < end && !leader.isFinal() && !abandoned.getAsBoolean(); ) {
            double before = draft.cost();
            // Few rows over many days, or many over few: the number of cells is drawn, and the rows follow from it.
            int days = 7 + dice.below(Math.min(model.days(), LONGEST_EXACT_HORIZON));
            double cells = FEWEST_CELLS * Math.pow(MOST_CELLS / FEWEST_CELLS, dice.fraction());
            step(Scope.random(model, cells / Math.min(days, model.days()) / draft.rows.length, days, dice), PART);
            end = draft.cost() < before - Draft.ROUNDING ? diver.work() + patience : end;
        }
    }

    private void step(Scope scope, Diver.Pace pace) {
        kept.copy(draft);
        if (dice.below(4) == 0) {
            draft.reshare(2 * dice.fraction() - 1);
        }
        Master master = diver.solve(scope, false, pace.rounds(), NO_HURRY);
        if (diver.dive(master, scope, false, pace, draft.cost() + model.typicalPrice(), NO_HURRY)) {
            descent.swap(scope.rows().length * (scope.to() - scope.from()));
        }
        draft.reshare();
        if (draft.cost() > kept.cost() + Draft.ROUNDING) {
            draft.copy(kept);
        }
        leader.offer(draft, Method.AUTO);
    }
}
