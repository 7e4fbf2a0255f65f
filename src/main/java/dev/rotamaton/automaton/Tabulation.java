package dev.rotamaton.automaton;

import java.util.Arrays;
import java.util.List;

/** The table of the states that a {@link Machine} can reach. */
final class Tabulation {
    private static final int WORK_PER_STEP = 8;

    private record Phased<S>(int phase, S state) {}

    private final int symbols;
    private final int period;
    private final boolean freeStepsOnly;
    private final Ints next = new Ints();
    private final Ints phases = new Ints();
    private final Ints arcCosts = new Ints();
    private final Ints endCosts = new Ints();

    private Tabulation(int symbols, int period, boolean freeStepsOnly) {
        this.symbols = symbols;
        this.period = period;
        this.freeStepsOnly = freeStepsOnly;
    }

    static <S> Tabulation of(Machine<S> machine, int symbols, boolean freeStepsOnly, Budget budget) {
        Tabulation table = new Tabulation(symbols, machine.period(), freeStepsOnly);
        Numbering<Phased<S>> states = new Numbering<>();
        states.number(new Phased<>(0, machine.start()));
        for (int number = 0; number < states.size(); number++) {
            Phased<S> from = states.value(number);
            int nextPhase = (from.phase() + 1) % table.period;
            table.phases.add(from.phase());
            table.endCosts.add(Math.toIntExact(machine.finish(from.state())));
            for (int symbol = 0; symbol < symbols; symbol++) {
                Machine.Step<S> step = machine.step(from.state(), from.phase(), symbol);
                boolean barred = freeStepsOnly && step.cost() > 0;
                table.next.add(barred ? Dfa.NONE : states.number(new Phased<>(nextPhase, step.next())));
                table.arcCosts.add(Math.toIntExact(step.cost()));
            }
            int width = from.state() instanceof Tuple tuple ? tuple.values().length : 0;
            budget.spend((long) symbols * (WORK_PER_STEP + width));
            budget.admit(states.size());
        }
        return table;
    }

    Meter meter(int channel, long weight) {
        long[] onArc = new long[arcCosts.size()];
        Arrays.setAll(onArc, arc -> weight * arcCosts.get(arc));
        long[] atEnd = new long[endCosts.size()];
        Arrays.setAll(atEnd, state -> weight * endCosts.get(state));
        return new Meter(channel, onArc, atEnd);
    }

    MeteredDfa build(List<Meter> meters) {
        boolean[] accepting = new boolean[phases.size()];
        for (int state = 0; state < accepting.length; state++) {
            accepting[state] = !freeStepsOnly || endCosts.get(state) == 0;
        }
        Dfa dfa = new Dfa(symbols, 0, next.toArray(), accepting);
        return new MeteredDfa(dfa, period, phases.toArray(), new int[] {0}, false, meters);
    }
}
