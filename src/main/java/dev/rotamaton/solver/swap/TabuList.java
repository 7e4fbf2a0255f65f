package dev.rotamaton.solver.swap;

/** Until which iteration a pair is tabu. A small hash table, since a full matrix would grow with the square of the roster. */
final class TabuList {
    private static final int BITS = 14;

    private final long[] pairs = new long[1 << BITS];
    private final long[] until = new long[1 << BITS];

    void forbid(int first, int second, long iteration) {
        long pair = pair(first, second);
        pairs[slot(pair)] = pair;
        until[slot(pair)] = iteration;
    }

    boolean allows(int first, int second, long iteration) {
        long pair = pair(first, second);
        return pairs[slot(pair)] != pair || until[slot(pair)] <= iteration;
    }

    private static long pair(int first, int second) {
        return (long) Math.min(first, second) << 32 | Math.max(first, second);
    }

    private static int slot(long pair) {
        return (int) ((pair * 0x9E3779B97F4A7C15L) >>> (64 - BITS));
    }
}
