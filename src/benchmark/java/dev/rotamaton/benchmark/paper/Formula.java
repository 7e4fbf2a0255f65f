package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The paper's Figure 3: every closed walk written out as nested conjunctions and disjunctions, with no subformula
 * shared. A term is "variable = symbol and (one of the terms below it)"; its depth is its variable. The outermost
 * disjunction is over the node at which the cycle closes. Immutable.
 *
 * @param symbols by depth, the symbol of each term
 * @param parents by depth, the term above each term, or at depth 0 the closing node
 */
record Formula(int[][] symbols, int[][] parents) {
    /** The number of literals, found without writing them. */
    static BigInteger literals(CycleGraph graph, int length) {
        BigInteger total = BigInteger.ZERO;
        for (int home = 0; home < graph.firstNode(1); home++) {
            boolean[][] leadsHome = leadsHome(graph, length, home);
            Map<Integer, BigInteger> terms = Map.of(home, BigInteger.ONE);
            for (int depth = 0; depth < length; depth++) {
                Map<Integer, BigInteger> below = new HashMap<>();
                for (Map.Entry<Integer, BigInteger> entry : terms.entrySet()) {
                    for (int symbol = 0; symbol < graph.symbols(); symbol++) {
                        int target = graph.next(entry.getKey(), symbol);
                        if (target != Dfa.NONE && leadsHome[depth + 1][target]) {
                            below.merge(target, entry.getValue(), BigInteger::add);
                            total = total.add(entry.getValue());
                        }
                    }
                }
                terms = below;
            }
        }
        return total;
    }

    static Formula of(CycleGraph graph, int length) {
        Writer writer = new Writer(graph, length);
        for (int home = 0; home < graph.firstNode(1); home++) {
            writer.write(0, home, home, leadsHome(graph, length, home));
        }
        return new Formula(arrays(writer.symbols), arrays(writer.parents));
    }

    long literals() {
        return Arrays.stream(symbols).mapToLong(terms -> terms.length).sum();
    }

    private static int[][] arrays(List<Ints> lists) {
        return lists.stream().map(Ints::toArray).toArray(int[][]::new);
    }

    /** By depth and node: whether the remaining steps can end at {@code home}. */
    private static boolean[][] leadsHome(CycleGraph graph, int length, int home) {
        boolean[][] leads = new boolean[length + 1][graph.nodes()];
        leads[length][home] = true;
        for (int depth = length - 1; depth >= 0; depth--) {
            for (int node = 0; node < graph.nodes(); node++) {
                for (int symbol = 0; symbol < graph.symbols(); symbol++) {
                    int target = graph.next(node, symbol);
                    leads[depth][node] |= target != Dfa.NONE && leads[depth + 1][target];
                }
            }
        }
        return leads;
    }

    private static final class Writer {
        private final CycleGraph graph;
        private final List<Ints> symbols;
        private final List<Ints> parents;

        Writer(CycleGraph graph, int length) {
            this.graph = graph;
            symbols = Stream.generate(Ints::new).limit(length).toList();
            parents = Stream.generate(Ints::new).limit(length).toList();
        }

        void write(int depth, int node, int parent, boolean[][] leadsHome) {
            for (int symbol = 0; depth < symbols.size() && symbol < graph.symbols(); symbol++) {
                int target = graph.next(node, symbol);
                if (target != Dfa.NONE && leadsHome[depth + 1][target]) {
                    symbols.get(depth).add(symbol);
                    parents.get(depth).add(parent);
                    write(depth + 1, target, symbols.get(depth).size() - 1, leadsHome);
                }
            }
        }
    }
}
