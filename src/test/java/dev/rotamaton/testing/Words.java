package dev.rotamaton.testing;

import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;

/** Words for property tests. */
public final class Words {
    private Words() {}

    /** A word in which a symbol often repeats, since uniform words break nearly every rule. Sometimes all are one. */
    public static int[] random(Random random, int length, int symbols) {
        int[] word = new int[length];
        double change = random.nextInt(8) == 0 ? 0 : random.nextDouble();
        for (int i = 0; i < length; i++) {
            word[i] = i == 0 || random.nextDouble() < change ? random.nextInt(symbols) : word[i - 1];
        }
        return word;
    }

    public static List<int[]> all(int length, int symbols) {
        List<int[]> words = new ArrayList<>();
        for (int code = 0; code < Math.pow(symbols, length); code++) {
            int[] word = new int[length];
            for (int i = 0, rest = code; i < length; i++, rest /= symbols) {
                word[i] = rest % symbols;
            }
            words.add(word);
        }
        return words;
    }

    /** Whether {@code word} leads some node of phase 0 back to itself. */
    public static boolean closes(CycleGraph graph, int[] word) {
        return cheapestTurn(graph, word).isPresent();
    }

    /** The least reading of the graph's meters over the closed walks that {@code word} labels. */
    public static OptionalLong cheapestTurn(CycleGraph graph, int[] word) {
        LongStream.Builder costs = LongStream.builder();
        for (int home = 0; home < graph.firstNode(1); home++) {
            int node = home;
            long cost = 0;
            for (int i = 0; i < word.length && node != Dfa.NONE; i++) {
                for (Meter meter : graph.automaton().meters()) {
                    cost += meter.onArc()[node * graph.symbols() + word[i]];
                }
                node = graph.next(node, word[i]);
            }
            if (node == home) {
                costs.add(cost);
            }
        }
        return costs.build().min();
    }
}
