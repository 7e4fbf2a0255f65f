package dev.rotamaton.solver.dated.search;

import dev.rotamaton.solver.Lanes;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.Run;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.dated.master.Diver;
import dev.rotamaton.solver.dated.master.LagrangianBound;
import dev.rotamaton.solver.dated.master.RestrictedMaster;
import dev.rotamaton.solver.dated.model.DatedModel;
import dev.rotamaton.solver.dated.model.Draft;
import dev.rotamaton.solver.dated.model.Neighbourhood;
import dev.rotamaton.solver.dated.model.PriceScale;
import dev.rotamaton.solver.dated.row.RowPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's large neighbourhood search, or several threads' together. Each round dives through the whole roster afresh, and
 * then polishes what came of it. The first dives are hasty, so that there is soon something good to show.
 */
final class LargeNeighbourhoodSearch {

    private static final List<Diver.Pace> FIRST_DIVES = List.of(
            new Diver.Pace(10, 0.3, 1.3, RowPlanner.Effort.HASTY),
            new Diver.Pace(25, 0.08, 1.12, RowPlanner.Effort.USUAL));

    private static final Diver.Pace WHOLE = new Diver.Pace(40, 0.02, 1.05, RowPlanner.Effort.USUAL);

    /** For the dives whose duals give a bound. */
    private static final Diver.Pace THOROUGH = new Diver.Pace(60, 0.02, 1.05, new RowPlanner.Effort(2_000_000, 16));

    private static final Diver.Pace RELAXED = new Diver.Pace(80, 0.2, 1.1, LagrangianBound.BY_PRICES);
    private static final Diver.Pace SWEEP = new Diver.Pace(8, 0.3, 1.25, RowPlanner.Effort.USUAL);
    private static final RowPlanner.Effort BOUND = new RowPlanner.Effort(10_000_000, 32);

    /** The first dives are polished for this share of their own work at most, since the next will do better. */
    private static final double FIRST_POLISH = 0.3;

    /** It gives up after this many rounds without a gain, if they also took that many times the work before them. */
    private static final int IDLE_ROUNDS = 100;

    private static final int IDLE_WORK = 3;
    /** For each cell and duty, on one thread. */
    private static final long NANOS_OF_A_RELAXED_DIVE = 15_000;

    private static final long NANOS_TO_VERIFY_A_CELL = 1_500;

    private static final long UNLIMITED = Long.MAX_VALUE / 4;

    private static final int MOST_CELLS_APART = 1500;
    private static final int SWEEP_WINDOW = 28;
    private static final int LONGEST_EXACT_HORIZON = 100;
    private static final int DIVES_BETWEEN_RETURNS_TO_THE_BEST = 3;
    private static final int MENDING_TRIES = 30;

    private final DatedModel model;
    private final Run run;
    private final Incumbent incumbent;
    private final LagrangianBound lagrangian;
    private final Draft draft;
    private final CurrentDraft current;
    private final RowPlanner planner;

    /** Works on {@link #draft} with every thread. */
    private final Polisher whole;

    private final List<Polisher> polishers = new ArrayList<>();
    private final boolean relaxed;
    private final double finest;
    private final Dice dice;
    private int wholeDives;
    private int idleRounds;
    private RestrictedMaster.@Nullable Solution solution;

    LargeNeighbourhoodSearch(
            DatedModel model,
            PriceScale scale,
            Run run,
            Incumbent incumbent,
            LagrangianBound lagrangian,
            int threads,
            long seed) {
        this.model = model;
        this.run = run;
        this.incumbent = incumbent;
        this.lagrangian = lagrangian;
        relaxed = isLong(model);
        finest = scale.finest();
        draft = new Draft(model);
        current = new CurrentDraft(model, incumbent);
        dice = new Dice(seed);
        List<RowPlanner> planners = Stream.generate(() -> new RowPlanner(run.budget()))
                .limit(threads)
                .toList();
        planner = planners.get(0);
        whole = new Polisher(current, draft, scale, planners, run, dice);
        if (threads == 1) {
            polishers.add(whole);
        }
        while (polishers.size() < threads) {
            polishers.add(new Polisher(
                    current,
                    new Draft(model),
                    scale,
                    List.of(new RowPlanner(run.budget())),
                    run,
                    new Dice(dice.nextLong())));
        }
    }

    static boolean isLong(DatedModel model) {
        return model.days() > LONGEST_EXACT_HORIZON;
    }

    /** Whether all threads had better work on one draft than each on its own. */
    static boolean isLarge(DatedModel model) {
        return (long) model.days() * model.rows().size() > MOST_CELLS_APART || isLong(model);
    }

    private long work() {
        return Stream.concat(Stream.of(whole), polishers.stream())
                .distinct()
                .mapToLong(polisher -> polisher.diver().work())
                .sum();
    }

    /** Only the thread that {@code certifies} works on the bound. Says whether it ended for want of anything left to try. */
    boolean improve(BooleanSupplier abandoned, DatedSearch.Watcher watcher, boolean certifies) {

        long workToTheLastGain = 0;
        while (!incumbent.isFinal() && !abandoned.getAsBoolean()) {
            double toBeat = incumbent.cost();
            if (hasTimeToDive()) {
                round(abandoned, certifies);
            } else {
                descend(abandoned);
            }
            watcher.dived(work());
            if (incumbent.cost() < toBeat) {
                idleRounds = 0;
                workToTheLastGain = work();
                continue;
            }
            watcher.stalled(work());
            if (++idleRounds >= IDLE_ROUNDS && work() >= (1 + IDLE_WORK) * workToTheLastGain && run.hasValidRoster()) {
                return true;
            }
        }
        return false;
    }

    /** A relaxed dive leaves rows broken until its sweep has ended, so one that is cut short gives nothing. */
    private boolean hasTimeToDive() {
        long choices = (long) draft.rows.length * model.days() * model.duties().count();
        return !relaxed || run.remainingNanos() > NANOS_OF_A_RELAXED_DIVE * choices / polishers.size();
    }

    /** Steps that each leave a roster no worse than the last. */
    private void descend(BooleanSupplier abandoned) {
        incumbent.copyInto(draft);
        long before = work();
        long toVerify = NANOS_TO_VERIFY_A_CELL * draft.rows.length * model.days();
        whole.localSearch().sweep(finest / 2, () -> run.remainingNanos() < toVerify);
        draft.reshare();
        incumbent.offer(draft, Method.REROUTE);
        current.returnToTheBest();
        long patience = Math.max(work() - before, draft.rows.length);
        polish(patience, patience, abandoned);
    }

    private void round(BooleanSupplier abandoned, boolean certifies) {
        double toBeat = incumbent.cost();
        long before = work();
        boolean early = !relaxed && wholeDives < FIRST_DIVES.size();
        // The bound gains from a longer solve, which is rare enough to cost little.
        boolean certify = certifies && Integer.bitCount(wholeDives + 1) == 1 && (relaxed || wholeDives > 0);
        Diver.Pace pace = relaxed ? RELAXED : early ? FIRST_DIVES.get(wholeDives) : certify ? THOROUGH : WHOLE;
        wholeDives++;
        // After a round without a gain, the same programme would mostly give the same roster again.
        diveThroughEverything(pace, certify, idleRounds > 0 && !certify && dice.below(2) == 0);

        long patience = work() - before;
        if (early
                || incumbent.cost()
                        < Math.min(toBeat, current.cost()) - model.weights().hardDemand() / 2) {
            current.returnToTheBest();
        }
        polish(
                patience,
                early && run.hasValidRoster() ? (long) (FIRST_POLISH * patience) : early ? 2 * patience : UNLIMITED,
                abandoned);

        if (!early && (wholeDives % DIVES_BETWEEN_RETURNS_TO_THE_BEST == 0 || run.remainingNanos() < 3 * patience)) {
            current.returnToTheBest();
            polish(2 * patience, UNLIMITED, abandoned);
        }
    }

    /**
     * The linear programme goes on from where the last one stood, or starts {@code afresh} with the fair shares moved a little. Whatever comes of the dive is kept, since a worse roster
     * elsewhere may polish to a better one.
     */
    private void diveThroughEverything(Diver.Pace pace, boolean certify, boolean afresh) {
        Diver diver = whole.diver();
        current.copyInto(draft);
        if (afresh) {
            draft.reshare(2 * dice.fraction() - 1);
        }
        RestrictedMaster master = diver.master(Neighbourhood.everyone(model, 0, model.days()), relaxed);
        if (solution != null && !afresh) {
            master.resume(solution);
        }
        diver.solve(master, pace, run.remainingNanos() / 5);
        solution = afresh ? solution : master.solution();
        if (certify) {
            lagrangian.certify(draft, diver.duals, pace.equals(THOROUGH) ? BOUND : pace.effort(), planner);
        }
        diver.dive(master, pace, Double.POSITIVE_INFINITY, run.remainingNanos() * 2 / 5);
        draft.reshare();
        current.jumpTo(draft);
        if (relaxed) {
            sweep();
        }
    }

    /** Dives through each window in turn, with exact totals, which mends those that a relaxed dive has left broken. */
    private void sweep() {
        int windows = (model.days() + SWEEP_WINDOW - 1) / SWEEP_WINDOW;
        for (int window = 0; window < windows; window++) {
            whole.step(
                    Neighbourhood.everyone(
                            model, window * model.days() / windows, (window + 1) * model.days() / windows),
                    SWEEP);
            if (window == 2) {
                current.copyInto(draft);
                IntStream.range(0, draft.rows.length)
                        .forEach(row -> whole.localSearch().mend(row, MENDING_TRIES));
                draft.reshare();
                current.jumpTo(draft);
            }
        }
    }

    /** Takes steps until {@code patience} work has brought no gain, or {@code most} is done. */
    private void polish(long patience, long most, BooleanSupplier abandoned) {
        AtomicLong spent = new AtomicLong();
        AtomicLong end = new AtomicLong(Math.min(patience, most));
        Lanes.run(polishers.size(), (lane, failed) -> {
            Polisher polisher = polishers.get(lane);
            while (spent.get() < end.get()
                    && !incumbent.isFinal()
                    && !abandoned.getAsBoolean()
                    && !failed.getAsBoolean()) {
                double cost = current.cost();
                long before = polisher.diver().work();
                polisher.stepAtRandom();
                long all = spent.addAndGet(polisher.diver().work() - before);
                if (current.cost() < cost - Draft.ROUNDING) {
                    end.set(Math.min(all + patience, most));
                }
            }
        });
        incumbent.publish();
    }
}
