package dev.rotamaton.benchmark.paper;

import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import java.util.Arrays;

/**
 * A {@link Formula} under the usual rules of combinators: a false literal costs 1, a conjunction adds, a disjunction
 * takes the least. That makes the violation the Hamming distance. A move re-evaluates the terms from its last variable
 * outwards; the deeper ones keep their values.
 */
final class FormulaConstraint implements SequenceConstraint {
    private final int[][] symbols;
    private final int[][] parents;
    /** By depth and term: the violation of the disjunction below it. */
    private final int[][] below;

    private final int[][] probed;
    private final int[] nearest;
    private final Dice dice = new Dice(0);
    private int[] values = {};
    private int violation;

    FormulaConstraint(Formula formula) {
        symbols = formula.symbols();
        parents = formula.parents();
        below = Arrays.stream(symbols).map(terms -> new int[terms.length]).toArray(int[][]::new);
        probed = Arrays.stream(symbols).map(terms -> new int[terms.length]).toArray(int[][]::new);
        nearest = new int[symbols.length];
    }

    @Override
    public void initialise(int[] initial, long seed) {
        values = initial.clone();
        update(values.length - 1, seed);
    }

    @Override
    public long violation() {
        return violation;
    }

    @Override
    public int violation(int variable) {
        return values[variable] == nearest[variable] ? 0 : 1;
    }

    @Override
    public long probe(Move move) {
        move.exchangeWith(values);
        int after = evaluate(move.lastVariable(), probed);
        move.exchangeWith(values);
        return after;
    }

    @Override
    public void commit(Move move) {
        move.applyTo(values);
        update(move.lastVariable(), move.seed());
    }

    private void update(int last, long seed) {
        violation = evaluate(last, below);
        dice.reseed(seed);
        for (int depth = 0, parent = 0; depth < values.length; depth++) {
            parent = someCheapestTerm(depth, parent);
            nearest[depth] = symbols[depth][parent];
        }
    }

    private int evaluate(int last, int[][] into) {
        int[] known = below[last];
        for (int depth = last; depth > 0; depth--) {
            int[] above = into[depth - 1];
            Arrays.fill(above, Integer.MAX_VALUE);
            for (int term = 0; term < known.length; term++) {
                int parent = parents[depth][term];
                above[parent] = Math.min(above[parent], literal(depth, term) + known[term]);
            }
            known = above;
        }
        int least = Integer.MAX_VALUE;
        for (int term = 0; term < known.length; term++) {
            least = Math.min(least, literal(0, term) + known[term]);
        }
        return least;
    }

    private int someCheapestTerm(int depth, int parent) {
        int wanted = depth == 0 ? violation : below[depth - 1][parent];
        int first = 0;
        int end = parents[depth].length;
        if (depth > 0) {
            first = Arrays.binarySearch(parents[depth], parent);
            while (first > 0 && parents[depth][first - 1] == parent) {
                first--;
            }
        }
        int picked = first;
        for (int term = first, ties = 0; term < end && (depth == 0 || parents[depth][term] == parent); term++) {
            if (literal(depth, term) + below[depth][term] == wanted && dice.below(++ties) == 0) {
                picked = term;
            }
        }
        return picked;
    }

    private int literal(int depth, int term) {
        return symbols[depth][term] == values[depth] ? 0 : 1;
    }
}
