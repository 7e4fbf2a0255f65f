package dev.rotamaton.benchmark.peers;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/**
 * Random moves that exchange one or more successive days between two rows. Each cell stays in its column, so the demand
 * always holds. Musliu's tabu search for this problem (2006) swaps such blocks too.
 */
public class TimefoldSwaps implements MoveIteratorFactory<TimefoldRoster, TimefoldSwaps.Swap> {
    private static final int MOST_DAYS = 7;

    @Override
    public long getSize(ScoreDirector<TimefoldRoster> director) {
        Rotation rotation = director.getWorkingSolution().rotation;
        return (long) rotation.cells() * rotation.teams() * MOST_DAYS;
    }

    @Override
    public Iterator<Swap> createOriginalMoveIterator(ScoreDirector<TimefoldRoster> director) {
        throw new UnsupportedOperationException("Swaps are selected at random only.");
    }

    @Override
    public Iterator<Swap> createRandomMoveIterator(ScoreDirector<TimefoldRoster> director, Random random) {
        TimefoldRoster roster = director.getWorkingSolution();
        Rotation rotation = roster.rotation;
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return rotation.teams() > 1;
            }

            @Override
            public Swap next() {
                int first = random.nextInt(rotation.cells());
                int second = first + rotation.period() * (1 + random.nextInt(rotation.teams() - 1));
                return new Swap(
                        roster.slots, first, second, 1 + random.nextInt(Math.min(MOST_DAYS, rotation.period())));
            }
        };
    }

    static final class Swap extends AbstractMove<TimefoldRoster> {
        private final List<TimefoldRoster.Slot> slots;
        private final int first;
        private final int second;
        private final int days;

        Swap(List<TimefoldRoster.Slot> slots, int first, int second, int days) {
            this.slots = slots;
            this.first = first;
            this.second = second;
            this.days = days;
        }

        /** A block whose first or last day changes nothing is the same move as a shorter one. */
        @Override
        public boolean isMoveDoable(ScoreDirector<TimefoldRoster> director) {
            return differs(0) && differs(days - 1);
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<TimefoldRoster> director) {
            for (int day = 0; day < days; day++) {
                if (differs(day)) {
                    Integer symbol = slot(first + day).symbol;
                    assign(director, slot(first + day), slot(second + day).symbol);
                    assign(director, slot(second + day), symbol);
                }
            }
        }

        private boolean differs(int day) {
            return !slot(first + day).symbol.equals(slot(second + day).symbol);
        }

        private TimefoldRoster.Slot slot(int cell) {
            return slots.get(cell % slots.size());
        }

        private static void assign(ScoreDirector<TimefoldRoster> director, TimefoldRoster.Slot slot, Integer symbol) {
            director.beforeVariableChanged(slot, "symbol");
            slot.symbol = symbol;
            director.afterVariableChanged(slot, "symbol");
        }
    }
}
