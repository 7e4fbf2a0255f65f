package dev.rotamaton.benchmark.dated;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import dev.rotamaton.benchmark.dated.TimefoldRoster.Line;
import dev.rotamaton.benchmark.dated.TimefoldRoster.Row;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/**
 * Random moves on blocks of one or more days: change a block to one symbol, swap two blocks of a row, which keeps its
 * totals, or swap one or two blocks between two rows, which keeps the cover.
 */
public class TimefoldMoves implements MoveIteratorFactory<TimefoldRoster, TimefoldMoves.Rewrite> {
    private static final int MOST_DAYS = 7;

    @Override
    public long getSize(ScoreDirector<TimefoldRoster> director) {
        Instance instance = director.getWorkingSolution().instance;
        return (long) instance.staff.size() * instance.staff.size() * instance.days * MOST_DAYS;
    }

    @Override
    public Iterator<Rewrite> createOriginalMoveIterator(ScoreDirector<TimefoldRoster> director) {
        throw new UnsupportedOperationException("Moves are selected at random only.");
    }

    @Override
    public Iterator<Rewrite> createRandomMoveIterator(ScoreDirector<TimefoldRoster> director, Random random) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Rewrite next() {
                return draw(director.getWorkingSolution(), random);
            }
        };
    }

    static Rewrite draw(TimefoldRoster roster, Random random) {
        Row row = pick(roster.rows, random);
        byte[] symbols = row.line.symbols().clone();
        int days = length(symbols, random);
        int start = random.nextInt(symbols.length - days + 1);
        int kind = random.nextInt(5);
        if (kind == 0) {
            Arrays.fill(symbols, start, start + days, symbol(roster.instance, row, random));
        } else if (kind <= 2) {
            int near = Math.max(0, Math.min(symbols.length - days, start + random.nextInt(-MOST_DAYS, MOST_DAYS + 1)));
            swap(symbols, start, symbols, kind == 1 ? near : random.nextInt(symbols.length - days + 1), days);
        } else {
            Row other = roster.rows.get(random.nextInt(roster.rows.size()));
            byte[] others = other.line.symbols().clone();
            swap(symbols, start, others, start, days);
            if (kind == 4) {
                int moreDays = length(symbols, random);
                int secondStart = random.nextInt(symbols.length - moreDays + 1);
                swap(symbols, secondStart, others, secondStart, moreDays);
            }
            return new Rewrite(new Row[] {row, other}, symbols, others);
        }
        return new Rewrite(new Row[] {row}, symbols);
    }

    /** Half of the moves go to a row that breaks a hard rule, if there is one. */
    private static Row pick(List<Row> rows, Random random) {
        int first = random.nextInt(rows.size());
        int candidates = random.nextBoolean() ? rows.size() : 0;
        for (int i = 0; i < candidates; i++) {
            Row row = rows.get((first + i) % rows.size());
            if (row.faulty) {
                return row;
            }
        }
        return rows.get(first);
    }

    /** Short blocks are the likelier. */
    private static int length(byte[] symbols, Random random) {
        return 1 + random.nextInt(1 + random.nextInt(Math.min(MOST_DAYS, symbols.length)));
    }

    private static byte symbol(Instance instance, Row row, Random random) {
        int shift = random.nextInt(instance.off);
        boolean works = instance.staff.get(row.index).maxShifts()[shift] > 0 && random.nextInt(4) > 0;
        return (byte) (works ? shift : instance.off);
    }

    private static void swap(byte[] first, int firstStart, byte[] second, int secondStart, int days) {
        for (int day = 0; day < days; day++) {
            byte symbol = first[firstStart + day];
            first[firstStart + day] = second[secondStart + day];
            second[secondStart + day] = symbol;
        }
    }

    static final class Rewrite extends AbstractMove<TimefoldRoster> {
        final Row[] rows;
        final byte[][] symbols;

        Rewrite(Row[] rows, byte[]... symbols) {
            this.rows = rows;
            this.symbols = symbols;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<TimefoldRoster> director) {
            return !Arrays.equals(rows[0].line.symbols(), symbols[0]);
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<TimefoldRoster> director) {
            for (int i = 0; i < rows.length; i++) {
                director.beforeVariableChanged(rows[i], "line");
                rows[i].line = new Line(symbols[i]);
                director.afterVariableChanged(rows[i], "line");
            }
        }
    }
}
