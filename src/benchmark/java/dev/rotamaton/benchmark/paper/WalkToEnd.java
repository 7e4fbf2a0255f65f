package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.PathWeights;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SequenceConstraint;

/** Algorithm 1 as the paper prints it: linear, and every probe walks on to the last variable, drawing anew. */
final class WalkToEnd implements SequenceConstraint {
    private final Dfa dfa;
    private final boolean weighted;
    private final float[][] weights;
    private final int[] nodes;
    private final int[] violatedBefore;
    private final Dice dice = new Dice(0);
    private int[] values = {};

    /** Unless {@code weighted}, every successor that leads on is equally likely. */
    WalkToEnd(Dfa dfa, int length, boolean weighted) {
        this.dfa = dfa;
        this.weighted = weighted;
        weights = PathWeights.toAcceptance(dfa, length, Budget.standard());
        nodes = new int[length + 1];
        violatedBefore = new int[length + 1];
        nodes[0] = dfa.start();
    }

    @Override
    public void initialise(int[] initial, long seed) {
        values = initial.clone();
        walk(0, seed, true);
    }

    @Override
    public long violation() {
        return violatedBefore[values.length];
    }

    @Override
    public int violation(int variable) {
        return violatedBefore[variable + 1] - violatedBefore[variable];
    }

    @Override
    public long probe(Move move) {
        move.exchangeWith(values);
        int violation = walk(move.firstVariable(), move.seed(), false);
        move.exchangeWith(values);
        return violation;
    }

    @Override
    public void commit(Move move) {
        move.applyTo(values);
        walk(move.firstVariable(), move.seed(), true);
    }

    private int walk(int first, long seed, boolean record) {
        dice.reseed(seed);
        int node = nodes[first];
        int violation = violatedBefore[first];
        for (int variable = first; variable < values.length; variable++) {
            float[] ahead = weights[variable + 1];
            if (weight(node, values[variable], ahead) > 0) {
                node = dfa.next(node, values[variable]);
            } else {
                node = pickSuccessor(node, ahead);
                violation++;
            }
            if (record) {
                nodes[variable + 1] = node;
                violatedBefore[variable + 1] = violation;
            }
        }
        return violation;
    }

    private int pickSuccessor(int node, float[] ahead) {
        int picked = Dfa.NONE;
        float total = 0;
        for (int symbol = 0; symbol < dfa.symbols(); symbol++) {
            float weight = weight(node, symbol, ahead);
            total += weight;
            if (weight > 0 && dice.fraction() * total <= weight) {
                picked = dfa.next(node, symbol);
            }
        }
        return picked;
    }

    private float weight(int node, int symbol, float[] ahead) {
        int target = dfa.next(node, symbol);
        float paths = target == Dfa.NONE ? 0 : ahead[target];
        return weighted ? paths : Math.signum(paths);
    }
}
