package dev.rotamaton.benchmark.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.constraint.HammingConstraint;
import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import dev.rotamaton.solver.constraint.Trellis;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private final CycleGraph graph = PaperBenchmark.product();

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 7})
    void isSatisfiedByExactlyTheWordsThatTheAutomatonAccepts(int length) {
        Formula formula = Formula.of(graph, length);
        assertThat(Formula.literals(graph, length)).isEqualTo(formula.literals());
        FormulaConstraint constraint = new FormulaConstraint(formula);
        for (int code = 0; code < 1 << (2 * length); code++) {
            int digits = code;
            int[] word = IntStream.range(0, length)
                    .map(day -> (digits >> (2 * day)) & 3)
                    .toArray();
            constraint.initialise(word, code);
            assertThat(constraint.violation() == 0).isEqualTo(labelsClosedWalk(word));
        }
    }

    @Test
    void keepsTheHammingDistanceThroughRandomMoves() {
        int length = 14;
        SequenceConstraint formula = new FormulaConstraint(Formula.of(graph, length));
        SequenceConstraint hamming =
                new HammingConstraint(Trellis.cyclic(graph, length, Budget.standard()), Budget.standard());
        formula.initialise(new int[length], 1);
        hamming.initialise(new int[length], 1);
        Dice dice = new Dice(1);
        for (int step = 0; step < 500; step++) {
            Move move = new Move()
                    .reset(step)
                    .assign(dice.below(7), dice.below(4))
                    .assign(7 + dice.below(7), dice.below(4));
            long probed = formula.probe(move);
            if (step % 2 == 0) {
                formula.commit(move);
                hamming.commit(move);
                assertThat(probed).isEqualTo(hamming.violation());
            }
            assertThat(formula.violation())
                    .isEqualTo(hamming.violation())
                    .isEqualTo(
                            IntStream.range(0, length).map(formula::violation).sum());
        }
    }

    private boolean labelsClosedWalk(int[] word) {
        return IntStream.range(0, graph.firstNode(1)).anyMatch(home -> {
            int node = home;
            for (int day = 0; day < word.length && node != Dfa.NONE; day++) {
                node = graph.next(node, word[day]);
            }
            return node == home;
        });
    }
}
