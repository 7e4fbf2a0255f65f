package dev.rotamaton.solver.hourly.search;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.solver.Lanes;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Run;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The search on one compiled problem: on each thread, rounds of annealing that are ever longer, the last of which takes all the
 * time that is left. A round first places the shifts with the activities pooled, where that says something.
 */
public final class SlotSearch {
    private static final Annealer.Schedule PLACING = new Annealer.Schedule(0.8, 0.15, 0.02, 3);
    private static final Annealer.Schedule AFTER_PLACING = new Annealer.Schedule(0.4, 0.12, 2, 5);
    private static final double SHARE_OF_PLACING = 0.25;
    private static final int SWEEPS_OF_THE_FIRST_ROUND = 16;
    private static final int GROWTH = 8;

    /** A round shows nothing until it has cooled, so the other threads make shorter ones meanwhile. */
    private static final int GROWTH_BESIDE = 3;

    private static final int MENDING_SWEEPS = 200;
    private static final int QUENCHING_SWEEPS = 3;
    private static final double SHARE_OF_MENDING = 0.04;

    /** It gives up after so many rounds without a gain, the last of which had at least so many moves. */
    private static final int IDLE_ROUNDS = 2;

    private static final long MOVES_BEFORE_GIVING_UP = 5_000_000;
    private static final long MOST_MOVES = 1L << 50;
    private static final double HOTTEST_FOR_TIES = 0.5;
    private static final int SWEEPS_FOR_TIES = 100;

    private final SlotModel model;
    private final Run run;
    private final @Nullable SlotModel pooled;
    private final PlannedDuty[][] first;
    private final BestCells best;
    private int rounds;

    public SlotSearch(SlotModel model, Run run, PlannedDuty[][] first) {
        this.model = model;
        this.run = run;
        this.first = first;
        pooled = model.pooled(run.budget()).orElse(null);
        best = new BestCells(model, run, first);
    }

    /**
     * {@code beforeRound} is called on the first thread with the round's number, and says whether to go on. It can be called again, and
     * then goes on with the next round.
     */
    public void improve(IntPredicate beforeRound) {
        AtomicBoolean ended = new AtomicBoolean();
        int firstRound = rounds;
        try {
            Lanes.run(run.options().threads(), (lane, failed) -> {
                Budget budget = run.limits().budget(() -> run.isOver() || ended.get() || failed.getAsBoolean());
                Lane search = new Lane(new Dice(Lanes.seed(run.options().seed() + firstRound, lane)), budget);
                if (lane > 0) {
                    search.followAlong(firstRound);
                } else if (search.lead(beforeRound)) {
                    run.giveUp();
                }
                ended.set(true);
            });
        } finally {
            best.publishLast();
        }
    }

    private final class Lane {
        private final Dice dice;
        private final Budget budget;
        private long nanosOfTheLast;

        Lane(Dice dice, Budget budget) {
            this.dice = dice;
            this.budget = budget;
        }

        /** Says whether it ended for want of anything left to try. */
        boolean lead(IntPredicate beforeRound) {
            int idle = 0;
            while (beforeRound.test(rounds)) {
                int gains = best.gains();
                long moves = round(rounds, GROWTH);
                rounds++;
                idle = best.gains() == gains ? idle + 1 : 0;
                if (idle >= IDLE_ROUNDS && moves >= MOVES_BEFORE_GIVING_UP && run.outcome() != Outcome.UNKNOWN) {
                    return true;
                }
            }
            return false;
        }

        /** Until its budget is cancelled. */
        void followAlong(int firstRound) {
            for (int round = firstRound; !run.isOver(); round++) {
                round(round, GROWTH_BESIDE);
            }
        }

        /** Returns the moves that a round of that number has. */
        private long round(int number, int growth) {
            long moves = (long) Math.min(
                    MOST_MOVES, Math.pow(growth, number) * SWEEPS_OF_THE_FIRST_ROUND * Annealer.sweepOf(model));
            long begun = System.nanoTime();
            // This is the last round if it would take much of what the next could have.
            boolean last = 3L * growth * nanosOfTheLast > run.remainingNanos();
            anneal(last ? MOST_MOVES : moves, (long) ((1 - SHARE_OF_MENDING) * run.remainingNanos()));
            best.publish();
            nanosOfTheLast = System.nanoTime() - begun;
            if (last) {
                polish();
            }
            return moves;
        }

        private Annealer annealer(PlannedDuty[][] cells) {
            return new Annealer(new SlotDraft(model, cells, budget), dice, run, budget, draft -> {
                best.offer(draft);
                if (dice.below(draft.isValid() ? 64 : 1) == 0) {
                    best.publishIfDue();
                }
            });
        }

        private void anneal(long moves, long nanos) {
            Annealer annealer = annealer(first);
            Annealer.Schedule schedule = PLACING;
            double share = 1;
            if (pooled != null) {
                Annealer placing = new Annealer(
                        new SlotDraft(pooled, FirstCells.of(pooled, null, budget), budget),
                        dice,
                        run,
                        budget,
                        draft -> {});
                placing.anneal(PLACING, (long) (SHARE_OF_PLACING * moves), (long) (SHARE_OF_PLACING * nanos));
                annealer.takeTimesFrom(placing.draft.cells());
                annealer.draft.takeRowPricesFrom(placing.draft);
                schedule = AFTER_PLACING;
                share -= SHARE_OF_PLACING;
            }
            annealer.anneal(schedule, (long) (share * moves), (long) (share * nanos));
            annealer.mend(schedule, MENDING_SWEEPS);
            annealer.quench(schedule.coldest() * model.scale.finest(), QUENCHING_SWEEPS);
        }

        /** Until the run is over. */
        private void polish() {
            Annealer annealer = annealer(best.cells());
            while (!run.isOver()) {
                annealer.mend(AFTER_PLACING, MENDING_SWEEPS);
                annealer.quench(AFTER_PLACING.coldest() * model.scale.finest(), MENDING_SWEEPS);
            }
        }
    }

    /** Moves from the run's best roster towards the preferred ones of equal penalty, for {@code nanos} at most. */
    public void breakTies(long nanos) {
        long end = System.nanoTime() + nanos;
        Roster closest = Objects.requireNonNull(run.best()).roster();
        SlotDraft draft = new SlotDraft(
                model,
                FirstCells.of(model, closest, run.limits().budget(run::isOutOfTime)),
                run.limits().budget(run::isOutOfTime));
        draft.breakTies();
        try {
            Budget budget = run.limits().budget(() -> run.isOutOfTime() || System.nanoTime() - end > 0);
            new Annealer(draft, new Dice(run.options().seed()), run, budget, seen -> {})
                    .quench(HOTTEST_FOR_TIES, SWEEPS_FOR_TIES);
        } catch (CancellationException e) {
            // Every step has left a roster that is no worse.
        }
        run.prefer(model.roster(draft.cells()));
    }
}
