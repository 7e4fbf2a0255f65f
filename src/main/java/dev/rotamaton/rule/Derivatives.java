package dev.rotamaton.rule;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Expression;
import dev.rotamaton.automaton.Nondeterministic;
import dev.rotamaton.automaton.Numbering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Reads an expression as it stands, by Antimirov's partial derivatives (1996): a state is what remains to be matched.
 * This gives the verifier a reading that owes nothing to Thompson's construction.
 */
final class Derivatives implements Nondeterministic<Integer> {
    private static final int NOTHING = -1;

    /** Copies {@code min} to {@code max} of a part, followed by what {@code then} stands for. */
    private record Remainder(int part, int min, int max, int then) {}

    private final IdentityHashMap<Expression, Integer> partNumbers = new IdentityHashMap<>();
    private final List<Expression> parts = new ArrayList<>();
    private final BitSet emptyMatchers = new BitSet();
    private final Numbering<Remainder> remainders = new Numbering<>();
    private final Budget budget;
    private final int start;

    Derivatives(Expression expression, Budget budget) {
        this.budget = budget;
        this.start = before(expression, 1, 1, NOTHING);
    }

    @Override
    public Integer start() {
        return start;
    }

    @Override
    public boolean accepts(Integer state) {
        int at = state;
        while (at != NOTHING && remainders.value(at).min() == 0) {
            budget.spend(1);
            at = remainders.value(at).then();
        }
        return at == NOTHING;
    }

    @Override
    public List<Integer> successors(Integer state, int symbol) {
        List<Integer> found = new ArrayList<>();
        consume(state, NOTHING, symbol, found);
        return found;
    }

    /** Reads the symbol in any of the parts from {@code first} on that can come next, stopping short of {@code stop}. */
    private void consume(int first, int stop, int symbol, List<Integer> found) {
        for (int at = first; at != stop; at = remainders.value(at).then()) {
            Remainder remainder = remainders.value(at);
            if (remainder.max() > 0) {
                Expression part = parts.get(remainder.part());
                int max = remainder.max() == Expression.UNBOUNDED ? remainder.max() : remainder.max() - 1;
                consume(part, before(part, Math.max(0, remainder.min() - 1), max, remainder.then()), symbol, found);
            }
            if (remainder.min() > 0) {
                return;
            }
        }
    }

    private void consume(Expression part, int then, int symbol, List<Integer> found) {
        budget.spend(1);
        if (part instanceof Expression.OneOf oneOf) {
            if (oneOf.symbols().get(symbol)) {
                found.add(then);
            }
        } else if (part instanceof Expression.Choice choice) {
            choice.options().forEach(option -> consume(option, then, symbol, found));
        } else if (part instanceof Expression.Repeat repeat) {
            consume(before(repeat.body(), repeat.min(), repeat.max(), then), then, symbol, found);
        } else if (part instanceof Expression.Sequence sequence) {
            int first = then;
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                first = before(sequence.parts().get(i), 1, 1, first);
            }
            consume(first, then, symbol, found);
        }
    }

    private int before(Expression part, int min, int max, int then) {
        budget.spend(1);
        int number = partNumbers.computeIfAbsent(part, unseen -> {
            emptyMatchers.set(parts.size(), unseen.matchesEmptyWord());
            parts.add(unseen);
            return parts.size() - 1;
        });
        return max == 0
                ? then
                : remainders.number(new Remainder(number, emptyMatchers.get(number) ? 0 : min, max, then));
    }
}
