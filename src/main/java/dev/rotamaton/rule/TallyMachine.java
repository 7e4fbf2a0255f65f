package dev.rotamaton.rule;

import dev.rotamaton.automaton.Machine;

/** Carries a sum in its state and charges its distance from the bounds. */
record TallyMachine<S>(Machine<S> counter, Bounds bounds) implements Machine<TallyMachine.Sum<S>> {
    record Sum<S>(S state, long value) {}

    @Override
    public Sum<S> start() {
        return new Sum<>(counter.start(), 0);
    }

    @Override
    public Step<Sum<S>> step(Sum<S> sum, int phase, int symbol) {
        Step<S> step = counter.step(sum.state(), phase, symbol);
        long value = sum.value() + step.cost();
        long remembered = Math.min(value, bounds.hasMax() ? bounds.max() : bounds.min());
        return new Step<>(new Sum<>(step.next(), remembered), Math.max(0, value - bounds.max()));
    }

    @Override
    public long finish(Sum<S> sum) {
        return Math.max(0, bounds.min() - sum.value());
    }

    @Override
    public int period() {
        return counter.period();
    }
}
