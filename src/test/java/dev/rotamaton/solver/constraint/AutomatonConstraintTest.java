package dev.rotamaton.solver.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.rule.StateTable;
import dev.rotamaton.testing.RandomRules;
import dev.rotamaton.testing.Words;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomatonConstraintTest {
    private static final Alphabet ALPHABET = Alphabet.of("a", "b", "c");
    private static final Budget BUDGET = Budget.standard().unbounded();

    private interface Property {
        void check(Trellis trellis, List<int[]> accepted, Random random);
    }

    private static void forRandomAutomata(boolean cycle, Property property) {
        Random random = new Random(cycle ? 5 : 6);
        for (int i = 0; i < 300; i++) {
            StateTable table = new RandomRules(random, ALPHABET).table(ALPHABET);
            int length = 1 + random.nextInt(5);
            List<int[]> accepted = Words.all(length, 3).stream()
                    .filter(word -> table.check(word, cycle, BUDGET).isEmpty())
                    .toList();
            Dfa dfa = table.toDfa(BUDGET);
            Trellis trellis = cycle
                    ? Trellis.cyclic(CycleGraph.of(dfa, BUDGET), length, BUDGET)
                    : Trellis.linear(dfa, length, BUDGET);
            assertThat(trellis.isEmpty()).isEqualTo(accepted.isEmpty());
            if (!accepted.isEmpty()) {
                property.check(trellis, accepted, random);
            }
        }
    }

    private static long distance(int[] values, List<int[]> accepted) {
        return accepted.stream()
                .mapToLong(word -> IntStream.range(0, word.length)
                        .filter(i -> word[i] != values[i])
                        .count())
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void segmentationIsZeroExactlyOnAcceptedWordsAndOnAWordNeverBelowTheHammingDistance(boolean cycle) {
        forRandomAutomata(cycle, (trellis, accepted, random) -> {
            SegmentConstraint constraint = new SegmentConstraint(trellis, BUDGET);
            MoveBench.play(constraint, trellis.length(), 3, !cycle, random, (values, violation) -> {
                long distance = distance(values, accepted);
                assertThat(violation == 0).isEqualTo(distance == 0);
                assertThat(violation).isGreaterThanOrEqualTo(cycle ? 0 : distance);
                assertThat(violation)
                        .isEqualTo(values.length
                                - constraint.segments().stream()
                                        .mapToInt(SegmentConstraint.Segment::length)
                                        .sum());
            });
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hammingKeepsTheExactDistanceAndANearestWord(boolean cycle) {
        forRandomAutomata(cycle, (trellis, accepted, random) -> {
            HammingConstraint constraint = new HammingConstraint(trellis, BUDGET);
            MoveBench.play(constraint, trellis.length(), 3, !cycle, random, (values, violation) -> {
                assertThat(violation).isEqualTo(distance(values, accepted));
                assertThat(violation).isEqualTo(distance(values, List.of(constraint.nearest())));
                assertThat(distance(constraint.nearest(), accepted)).isZero();
            });
        });
    }
}
