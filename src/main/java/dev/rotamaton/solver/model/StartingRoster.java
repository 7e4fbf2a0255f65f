package dev.rotamaton.solver.model;

import dev.rotamaton.automaton.Ints;
import dev.rotamaton.solver.constraint.Dice;
import java.util.Arrays;

/** Rosters that meet the demand and ignore the rules. */
public final class StartingRoster {
    private StartingRoster() {}

    /** Deals each column out in symbol order, round and round: (2d,1e,1n,2x) gives d e n x d x, as in the paper's Table 4. */
    public static int[] tiled(Staffing staffing, int[] counts) {
        int copies = Arrays.stream(counts).reduce(staffing.teams(), Ints::commonDivisor);
        int[] cells = new int[staffing.teams() * staffing.period()];
        int tile = cells.length / copies;
        int[] left = Arrays.stream(counts).map(count -> count / copies).toArray();
        for (int day = 0; day < staffing.period(); day++) {
            for (int cell = day, symbol = 0; cell < tile; symbol = (symbol + 1) % staffing.symbols()) {
                if (left[day * staffing.symbols() + symbol]-- > 0) {
                    cells[cell] = symbol;
                    cell += staffing.period();
                }
            }
        }
        for (int cell = tile; cell < cells.length; cell++) {
            cells[cell] = cells[cell - tile];
        }
        return cells;
    }

    /** Shuffles each column. */
    public static int[] random(Staffing staffing, int[] counts, Dice dice) {
        int[] cells = tiled(staffing, counts);
        int period = staffing.period();
        for (int cell = period; cell < cells.length; cell++) {
            int other = dice.below(cell / period + 1) * period + cell % period;
            int symbol = cells[cell];
            cells[cell] = cells[other];
            cells[other] = symbol;
        }
        return cells;
    }
}
