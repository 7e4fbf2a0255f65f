package dev.rotamaton.solver.reroute;

import dev.rotamaton.automaton.ArcTable;
import dev.rotamaton.automaton.Meter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The cheapest path of a few days between two nodes of the product, by dynamic programming: one step for each of its
 * {@link Landings} and each day, on flat arrays and without allocation. Nodes are numbered within their phase.
 */
final class PathFinder {
    static final int LONGEST = 28;
    private static final int UNREACHABLE = 1 << 29;

    /** The caller's cost of each symbol on each day of the path. */
    final int[][] costs;
    /** The arcs of the path that was found last. */
    final int[] path = new int[LONGEST];

    private final ArcTable arcs;
    private final Landings landings;
    private final int[][] tolls;
    private final int[][] toGo;

    PathFinder(ArcTable arcs, List<Meter> meters, int symbols) {
        this.arcs = arcs;
        landings = new Landings(arcs, meters, symbols);
        costs = new int[LONGEST][];
        toGo = new int[LONGEST][];
        tolls = new int[arcs.period()][];
        Arrays.setAll(costs, day -> new int[symbols]);
        Arrays.setAll(toGo, day -> new int[landings.width]);
        Arrays.setAll(tolls, phase -> new int[landings.phases[phase].arc().length]);
    }

    /** Sets an extra cost for each arc, which may depend on its meter readings only. */
    void setTolls(IntUnaryOperator tollOfArc) {
        for (int phase = 0; phase < tolls.length; phase++) {
            int[] examples = landings.phases[phase].arc();
            for (int landing = 0; landing < examples.length; landing++) {
                tolls[phase][landing] = tollOfArc.applyAsInt(examples[landing]);
            }
        }
    }

    /** Finds {@code days} arcs from {@code source}, a node of {@code phase}, to {@code target}. Such a path must exist. */
    void find(int source, int phase, int days, int target) {
        int[] targets = landings.phases[(phase + days - 1) % tolls.length].target();
        for (int landing = 0; landing < targets.length; landing++) {
            toGo[days - 1][landing] = targets[landing] == target ? 0 : UNREACHABLE;
        }
        solve(source, phase, days);
    }

    /** The same, to any node for which {@code allowed} holds. */
    void find(int source, int phase, int days, IntPredicate allowed) {
        int[] targets = landings.phases[(phase + days - 1) % tolls.length].target();
        for (int landing = 0; landing < targets.length; landing++) {
            toGo[days - 1][landing] = allowed.test(targets[landing]) ? 0 : UNREACHABLE;
        }
        solve(source, phase, days);
    }

    private void solve(int source, int firstPhase, int days) {
        int period = tolls.length;
        int phase = (firstPhase + days - 1) % period;
        for (int landing = 0; landing < tolls[phase].length; landing++) {
            toGo[days - 1][landing] +=
                    costs[days - 1][landings.phases[phase].symbol()[landing]] + tolls[phase][landing];
        }
        for (int day = days - 2; day >= 0; day--) {
            phase = (phase == 0 ? period : phase) - 1;
            relax(landings.phases[phase], tolls[phase], costs[day], toGo[day], toGo[day + 1]);
        }
        for (int day = 0, node = source; day < days; day++) {
            path[day] = cheapestArc(arcs.firstNode()[phase] + node, toGo[day]);
            node = arcs.to()[path[day]];
            phase = phase + 1 == period ? 0 : phase + 1;
        }
    }

    private static void relax(Landings.Phase phase, int[] toll, int[] cost, int[] here, int[] later) {
        int[] symbol = phase.symbol();
        int[] first = phase.first();
        int[] second = phase.second();
        int[] third = phase.third();
        for (int landing = 0; landing < symbol.length; landing++) {
            int onward = Math.min(later[first[landing]], Math.min(later[second[landing]], later[third[landing]]));
            here[landing] = cost[symbol[landing]] + toll[landing] + onward;
        }
        int[] further = phase.further();
        for (int pair = 0; pair < further.length; pair += 2) {
            int landing = further[pair];
            here[landing] = Math.min(here[landing], cost[symbol[landing]] + toll[landing] + later[further[pair + 1]]);
        }
    }

    private int cheapestArc(int node, int[] value) {
        // The arc rides in the low bits, so that finding the least takes no unpredictable branch.
        long least = Long.MAX_VALUE;
        for (int arc = landings.firstOut[node]; arc < landings.firstOut[node + 1]; arc++) {
            long difference = ((long) (value[landings.ofArc[arc]] + UNREACHABLE) << 32 | arc) - least;
            least += difference & (difference >> 63);
        }
        return (int) least;
    }
}
