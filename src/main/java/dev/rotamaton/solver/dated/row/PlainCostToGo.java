package dev.rotamaton.solver.dated.row;

import dev.rotamaton.automaton.Dfa;
import java.util.Arrays;

/** The cost to go of a span without axes: one step for each node and kind, in fixed-point numbers. */
final class PlainCostToGo implements CostToGo {
    private static final long UNREACHABLE = Long.MAX_VALUE / 4;
    private static final double SCALE = 1 << 12;

    // Each day's values are shifted by one, so that a missing arc reads the unreachable entry in front.
    private long[][] values = {};
    private double endCost;
    private long work;

    @Override
    public void compute(Span span) {
        RowGraph graph = span.graph;
        values = values.length <= span.days ? new long[span.days + 1][0] : values;
        for (int day = 0; day <= span.days; day++) {
            int size = graph.nodes(span.from + day) + 1;
            values[day] = values[day].length < size ? new long[2 * size] : values[day];
            values[day][0] = UNREACHABLE;
        }
        Arrays.fill(values[span.days], UNREACHABLE);
        values[span.days][span.target + 1] = 0;
        endCost = span.axes.stream().mapToDouble(axis -> span.endCost(axis, 0)).sum();
        work = 0;
        long[] kindCosts = new long[graph.kinds];
        for (int day = span.days - 1; day >= 0; day--) {
            Arrays.fill(kindCosts, UNREACHABLE);
            for (int symbol = 0; symbol < graph.kindOf.length; symbol++) {
                kindCosts[graph.kindOf[symbol]] =
                        least(kindCosts[graph.kindOf[symbol]], scaled(span.costs[day][symbol]));
            }
            relax(span, day, kindCosts);
            work += 2L * graph.next[span.from + day].length;
        }
    }

    private void relax(Span span, int day, long[] kindCosts) {
        int[] next = span.graph.next[span.from + day];
        long[] later = values[day + 1];
        boolean metered = span.isMetered(day);
        for (int node = 1, slot = 0; slot < next.length; node++) {
            long value = UNREACHABLE;
            for (int kind = 0; kind < kindCosts.length; kind++, slot++) {
                long extra = metered && next[slot] != Dfa.NONE ? scaled(span.meterCost(day, slot)) : 0;
                value = least(value, kindCosts[kind] + extra + later[next[slot] + 1]);
            }
            values[day][node] = value > UNREACHABLE / 2 ? UNREACHABLE : value;
        }
    }

    private static long scaled(double cost) {
        return cost == Double.POSITIVE_INFINITY ? UNREACHABLE : (long) Math.floor(cost * SCALE);
    }

    /** Without a branch, which could not be predicted. */
    private static long least(long first, long second) {
        long difference = second - first;
        return first + (difference & (difference >> 63));
    }

    @Override
    public double from(int day, int node, int place) {
        long value = values[day][node + 1];
        return value == UNREACHABLE ? Double.POSITIVE_INFINITY : endCost + value / SCALE;
    }

    @Override
    public long work() {
        return work;
    }
}
