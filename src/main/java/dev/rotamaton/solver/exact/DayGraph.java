package dev.rotamaton.solver.exact;

import dev.rotamaton.automaton.ArcTable;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Ints;
import dev.rotamaton.automaton.TooLargeException;
import dev.rotamaton.solver.constraint.Dice;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The product laid out over the days of one row: arc {@code a} leads from {@code tail[a]} on its day to {@code head[a]} on the next. */
record DayGraph(int nodes, int[] day, int[] tail, int[] head, int[] symbol, int[] slot) {
    private static final int MOST_ARCS = 200_000;

    static DayGraph of(CycleGraph graph, int period) {
        ArcTable table = ArcTable.of(graph.automaton());
        long arcs = (long) table.from().length * (period / graph.period());
        if (arcs > MOST_ARCS) {
            throw new TooLargeException("it needs more than " + MOST_ARCS + " arcs");
        }
        int size = (int) arcs;
        DayGraph days = new DayGraph(
                period * table.width(), new int[size], new int[size], new int[size], new int[size], new int[size]);
        for (int day = 0, arc = 0; day < period; day++) {
            int phase = day % graph.period();
            for (int own = table.firstArc()[phase]; own < table.firstArc()[phase + 1]; own++, arc++) {
                days.day[arc] = day;
                days.tail[arc] = day * table.width() + table.from()[own];
                days.head[arc] = (day + 1) % period * table.width() + table.to()[own];
                days.symbol[arc] = table.symbol()[own];
                days.slot[arc] = table.slot()[own];
            }
        }
        return days;
    }

    int arcs() {
        return day.length;
    }

    /** Labels each node that carries flow with a member of its connected part, and the others with -1. */
    int[] parts(int[] flow) {
        int[] part = new int[nodes];
        Arrays.setAll(part, node -> node);
        boolean[] used = new boolean[nodes];
        for (int arc = 0; arc < arcs(); arc++) {
            if (flow[arc] > 0) {
                used[tail[arc]] = true;
                part[root(part, tail[arc])] = root(part, head[arc]);
            }
        }
        return IntStream.range(0, nodes)
                .map(node -> used[node] ? root(part, node) : -1)
                .toArray();
    }

    private static int root(int[] part, int node) {
        int root = node;
        while (part[root] != root) {
            part[root] = part[part[root]];
            root = part[root];
        }
        return root;
    }

    /** The symbols along a random Euler tour of a circulation, from day 0 (Hierholzer's method). Empty if it is in parts. */
    Optional<int[]> tour(int[] flow, Dice dice) {
        int[] firstOut = new int[nodes + 1];
        for (int from : tail) {
            firstOut[from + 1]++;
        }
        Arrays.parallelPrefix(firstOut, Integer::sum);
        int[] left = flow.clone();
        int[] cells = new int[Arrays.stream(flow).sum()];
        int unfilled = cells.length;
        Ints trail = new Ints();
        // Arcs are ordered by day, so the first that carries flow begins a row.
        int node = tail[
                IntStream.range(0, arcs())
                        .filter(arc -> flow[arc] > 0)
                        .findFirst()
                        .orElseThrow()];
        while (true) {
            int arc = draw(left, firstOut[node], firstOut[node + 1], dice);
            if (arc >= 0) {
                left[arc]--;
                trail.add(arc);
                node = head[arc];
            } else if (trail.size() > 0) {
                int last = trail.removeLast();
                cells[--unfilled] = symbol[last];
                node = tail[last];
            } else {
                return unfilled == 0 ? Optional.of(cells) : Optional.empty();
            }
        }
    }

    private static int draw(int[] left, int first, int end, Dice dice) {
        int drawn = -1;
        for (int arc = first, total = 0; arc < end; arc++) {
            total += left[arc];
            drawn = left[arc] > 0 && dice.below(total) < left[arc] ? arc : drawn;
        }
        return drawn;
    }
}
