package dev.rotamaton.solver.constraint;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Homeward;
import org.jspecify.annotations.Nullable;

/** Decides whether a cyclic word labels a closed walk, by following it from every node at once. */
final class ClosedWalkFinder {
    private static final int RUN_UP = 8;

    private final CycleGraph graph;
    private final Budget budget;
    private final int[] alive;
    private final long[] aliveAt;
    private long clock;

    ClosedWalkFinder(CycleGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        this.alive = new int[graph.nodes()];
        this.aliveAt = new long[graph.nodes()];
    }

    /** A random node of phase 0 on some closed walk of that length. */
    int someHome(int length, Dice dice) {
        return Homeward.find(graph, length, dice.below(graph.firstNode(1)), budget)
                .orElseThrow()
                .home();
    }

    /**
     * If there is such a walk, writes its nodes and returns true. It sets out just before {@code suspect}, where a
     * rejected word most likely shows itself within a few steps.
     */
    boolean fit(int[] word, int suspect, int[] nodes) {
        int first = Math.floorMod(suspect - RUN_UP, word.length);
        int phase = first % graph.period();
        int count = 0;
        for (int node = graph.firstNode(phase); node < graph.firstNode(phase + 1); node++) {
            alive[count++] = node;
        }
        for (int step = 0; step < word.length && count > 0; step++) {
            count = advance(count, word[(first + step) % word.length]);
        }
        for (int i = 0; i < count; i++) {
            if (turn(alive[i], word, first, null) == alive[i]) {
                turn(alive[i], word, first, nodes);
                return true;
            }
        }
        return false;
    }

    private int advance(int count, int symbol) {
        budget.poll(count);
        clock++;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int target = graph.next(alive[i], symbol);
            if (target != Dfa.NONE && aliveAt[target] != clock) {
                aliveAt[target] = clock;
                alive[kept++] = target;
            }
        }
        return kept;
    }

    private int turn(int from, int[] word, int first, int @Nullable [] trace) {
        budget.poll(word.length);
        int node = from;
        for (int step = 0; step < word.length && node != Dfa.NONE; step++) {
            int position = (first + step) % word.length;
            if (trace != null) {
                trace[position] = node;
            }
            node = graph.next(node, word[position]);
        }
        return node;
    }
}
