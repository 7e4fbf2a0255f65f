package dev.rotamaton.solver.reroute;

import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.model.Staffing;
import java.util.Arrays;

/**
 * How many teams hold each symbol on each day, how far that is from the demand, and what one more would cost. A slot is
 * {@code day * symbols + symbol}. Each slot has a price that drifts with the sign of its surplus, as a Lagrange
 * multiplier would, so that what stays scarce grows attractive.
 */
final class Cover {
    /** The cost of one team too many or too few. */
    static final int UNIT = 1024;

    private static final int DRIFT = Integer.getInteger("drift", 16);
    private static final int HIGHEST_PRICE = 16 * UNIT;
    private static final int STEEPEST = 64;

    final int symbols;
    final int period;
    private final int[] min;
    private final int[] max;
    private final int[] counts;
    private final int[] prices;
    private long squares;

    Cover(Staffing staffing) {
        symbols = staffing.symbols();
        period = staffing.period();
        min = staffing.min();
        max = staffing.max();
        counts = new int[min.length];
        prices = new int[min.length];
    }

    void clear() {
        Arrays.fill(counts, 0);
        Arrays.fill(prices, 0);
        squares = 0;
        for (int least : min) {
            squares += (long) least * least;
        }
    }

    /** The sum of the squared surpluses: zero exactly when the demand is met. */
    long squares() {
        return squares;
    }

    /** Negative for a shortage. */
    int surplus(int slot) {
        return Math.max(0, counts[slot] - max[slot]) + Math.min(0, counts[slot] - min[slot]);
    }

    int count(int slot) {
        return counts[slot];
    }

    int price(int slot) {
        return prices[slot];
    }

    void add(int slot) {
        squares += growth(slot);
        counts[slot]++;
    }

    void remove(int slot) {
        counts[slot]--;
        squares -= growth(slot);
    }

    /** How much one more team would add to the squares. */
    private int growth(int slot) {
        int count = counts[slot];
        return count >= max[slot] ? 2 * (count - max[slot]) + 1 : count < min[slot] ? 2 * (count - min[slot]) + 1 : 0;
    }

    int costOfOneMore(int slot) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, growth(slot))) * UNIT + prices[slot];
    }

    /** The cost of one more team while only the share {@code filled} of the rows exists. */
    int costWhileFilling(int slot, float filled) {
        float count = counts[slot] + 0.5f;
        float surplus = Math.max(0, count - max[slot] * filled) + Math.min(0, count - min[slot] * filled);
        return (int) (Math.max(-STEEPEST, Math.min(STEEPEST, 2 * surplus)) * UNIT);
    }

    void drift() {
        for (int slot = 0; slot < prices.length; slot++) {
            int price = prices[slot];
            boolean slack = price > 0 ? counts[slot] < max[slot] : counts[slot] > min[slot];
            int surplus = surplus(slot);
            int direction = surplus != 0 ? Integer.signum(surplus) : slack ? -Integer.signum(price) : 0;
            prices[slot] = Math.max(-HIGHEST_PRICE, Math.min(HIGHEST_PRICE, price + direction * DRIFT));
        }
    }

    /** A random slot that has too many teams, or failing that one that has too few; -1 if the demand is met. */
    int faultySlot(Dice dice) {
        int shortage = -1;
        int first = dice.below(counts.length);
        for (int i = 0, slot = first; i < counts.length; i++, slot = slot + 1 == counts.length ? 0 : slot + 1) {
            if (counts[slot] > max[slot]) {
                return slot;
            }
            shortage = counts[slot] < min[slot] ? slot : shortage;
        }
        return shortage;
    }
}
