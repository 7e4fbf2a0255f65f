package dev.rotamaton.solver.reroute;

import dev.rotamaton.automaton.ArcTable;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The cheapest path of a few days between two nodes of the product, by dynamic programming: one step for each arc and
 * day, on flat arrays and without allocation. Nodes are numbered within their phase.
 */
final class PathFinder {
    static final int LONGEST = 28;
    private static final int UNREACHABLE = 1 << 29;

    /** The caller's cost of each symbol on each day of the path, at {@code day * symbols + symbol}. */
    final int[] costs;
    /** The caller's extra cost of each arc. */
    final int[] tolls;
    /** The arcs of the path that was found last. */
    final int[] path = new int[LONGEST];

    private final ArcTable arcs;
    private final int symbols;
    private final int[] firstOut;
    private final int[][] toGo;

    PathFinder(ArcTable arcs, int symbols) {
        this.arcs = arcs;
        this.symbols = symbols;
        costs = new int[LONGEST * symbols];
        tolls = new int[arcs.from().length];
        toGo = new int[LONGEST + 1][arcs.width()];
        firstOut = new int[arcs.firstNode()[arcs.period()] + 1];
        for (int slot : arcs.slot()) {
            firstOut[slot / symbols + 1]++;
        }
        for (int node = 1; node < firstOut.length; node++) {
            firstOut[node] += firstOut[node - 1];
        }
    }

    /** Finds {@code days} arcs from {@code source}, a node of {@code phase}, to {@code target}. Such a path must exist. */
    void find(int source, int phase, int days, int target) {
        Arrays.fill(toGo[days], UNREACHABLE);
        toGo[days][target] = 0;
        solve(source, phase, days);
    }

    /** The same, to any node for which {@code allowed} holds. */
    void find(int source, int phase, int days, IntPredicate allowed) {
        for (int node = arcs.nodes((phase + days) % arcs.period()) - 1; node >= 0; node--) {
            toGo[days][node] = allowed.test(node) ? 0 : UNREACHABLE;
        }
        solve(source, phase, days);
    }

    private void solve(int source, int firstPhase, int days) {
        int period = arcs.period();
        int phase = (firstPhase + days) % period;
        for (int day = days - 1; day > 0; day--) {
            phase = (phase == 0 ? period : phase) - 1;
            relax(arcs.firstArc()[phase], arcs.firstArc()[phase + 1], day * symbols, toGo[day], toGo[day + 1]);
        }
        phase = firstPhase;
        for (int day = 0, node = source; day < days; day++) {
            path[day] = cheapestArc(arcs.firstNode()[phase] + node, day * symbols, toGo[day + 1]);
            node = arcs.to()[path[day]];
            phase = phase + 1 == period ? 0 : phase + 1;
        }
    }

    private void relax(int firstArc, int endArc, int firstCost, int[] here, int[] later) {
        int[] from = arcs.from();
        int[] to = arcs.to();
        int[] symbol = arcs.symbol();
        Arrays.fill(here, UNREACHABLE);
        for (int arc = firstArc; arc < endArc; arc++) {
            here[from[arc]] = Math.min(here[from[arc]], costs[firstCost + symbol[arc]] + tolls[arc] + later[to[arc]]);
        }
    }

    private int cheapestArc(int node, int firstCost, int[] later) {
        int cheapest = firstOut[node];
        int least = Integer.MAX_VALUE;
        for (int arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
            int cost = costs[firstCost + arcs.symbol()[arc]] + tolls[arc] + later[arcs.to()[arc]];
            if (cost < least) {
                least = cost;
                cheapest = arc;
            }
        }
        return cheapest;
    }
}
