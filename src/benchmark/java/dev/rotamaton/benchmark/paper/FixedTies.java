package dev.rotamaton.benchmark.paper;

import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SequenceConstraint;

/** Gives a constraint the same seed at every commit, so that equal values always show the same violated variables. */
final class FixedTies implements SequenceConstraint {
    private final SequenceConstraint inner;
    private final Move reseeded = new Move();

    FixedTies(SequenceConstraint inner) {
        this.inner = inner;
    }

    @Override
    public void initialise(int[] values, long seed) {
        inner.initialise(values, 0);
    }

    @Override
    public long violation() {
        return inner.violation();
    }

    @Override
    public int violation(int variable) {
        return inner.violation(variable);
    }

    @Override
    public long probe(Move move) {
        return inner.probe(reseed(move));
    }

    @Override
    public void commit(Move move) {
        inner.commit(reseed(move));
    }

    private Move reseed(Move move) {
        reseeded.reset(0);
        for (int i = 0; i < move.size(); i++) {
            reseeded.assign(move.variable(i), move.value(i));
        }
        return reseeded;
    }
}
