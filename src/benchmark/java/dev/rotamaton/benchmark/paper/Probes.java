package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Nfa;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.constraint.HammingConstraint;
import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SegmentConstraint;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import dev.rotamaton.solver.constraint.Trellis;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One probe of a swap. The word and the swaps are the same for every automaton. */
@State(Scope.Thread)
public class Probes {
    private static final int SYMBOLS = 4;
    private static final int WEEKS = 48;
    private static final int SWAPS = 256;

    @Param({"SEGMENT", "HAMMING"})
    public Method method = Method.SEGMENT;

    @Param({"true", "false"})
    public boolean forgets;

    @Param({"200", "2500", "30000"})
    public int states;

    private final Move[] swaps = new Move[SWAPS];
    private SequenceConstraint constraint;
    private int next;

    /**
     * A minimal random automaton in which each state lacks one arc. If it {@code forgets}, symbol 0 leads back to the
     * start, as a day off does in most work rules, so a re-walk soon rejoins its path. If not, it rarely does.
     */
    static Dfa automaton(int states, boolean forgets) {
        Budget budget = Budget.standard().unbounded();
        Dice dice = new Dice(1);
        Nfa.Builder builder = new Nfa.Builder(SYMBOLS, budget);
        for (int state = 0; state < states; state++) {
            builder.accept(builder.addState());
        }
        for (int state = 0; state < states; state++) {
            int missing = 1 + dice.below(SYMBOLS - 1);
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                if (symbol != missing) {
                    builder.addArc(state, symbol, forgets && symbol == 0 ? 0 : dice.below(states));
                }
            }
        }
        return builder.build().determinise(budget).minimal(budget);
    }

    @Setup
    public void prepare() {
        Dice dice = new Dice(2);
        int[] word = new int[7 * WEEKS];
        Arrays.setAll(word, cell -> dice.below(SYMBOLS));
        for (int swap = 0; swap < SWAPS; ) {
            int first = dice.below(word.length);
            int second = 7 * dice.below(WEEKS) + first % 7;
            if (first < second && word[first] != word[second]) {
                swaps[swap++] = new Move()
                        .reset(dice.nextLong())
                        .assign(first, word[second])
                        .assign(second, word[first]);
            }
        }
        Budget budget = Budget.standard().unbounded();
        Trellis trellis = Trellis.linear(automaton(states, forgets), word.length, budget);
        constraint = method == Method.HAMMING
                ? new HammingConstraint(trellis, budget)
                : new SegmentConstraint(trellis, budget);
        constraint.initialise(word, dice.nextLong());
    }

    @Benchmark
    public long probe() {
        next = (next + 1) % SWAPS;
        return constraint.probe(swaps[next]);
    }
}
