package dev.rotamaton.solver.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.testing.Automata;
import dev.rotamaton.testing.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    @ParameterizedTest
    @ValueSource(strings = {"figure-1", "two-or-four", "group", "global_contiguity", "global_cardinality"})
    void agreesWithASearchOfAllWords(String name) {
        Dfa dfa = Automata.example(name).minimal();
        for (int length = 0; length <= 5; length++) {
            List<int[]> words = Words.all(length, dfa.symbols());
            List<int[]> accepted = words.stream().filter(dfa::accepts).toList();
            for (int[] word : words) {
                Diagnosis diagnosis = Diagnosis.of(dfa, word, Arrays.hashCode(word), Budget.standard());
                Long least = accepted.stream()
                        .map(other -> distance(word, other))
                        .min(Long::compare)
                        .orElse(null);
                assertThat(diagnosis.isAccepted()).isEqualTo(dfa.accepts(word));
                assertThat(diagnosis.distance()).isEqualTo(least);
                if (least == null) {
                    assertThat(diagnosis.nearest()).isNull();
                    assertThat(diagnosis.segments()).isEmpty();
                } else {
                    int covered = diagnosis.segments().stream()
                            .mapToInt(SegmentConstraint.Segment::length)
                            .sum();
                    assertThat(diagnosis.violation())
                            .isEqualTo(length - covered)
                            .isGreaterThanOrEqualTo(least);
                    assertThat(dfa.accepts(diagnosis.nearest())).isTrue();
                    assertThat(distance(word, diagnosis.nearest())).isEqualTo(least);
                }
            }
        }
    }

    private static long distance(int[] word, int[] other) {
        return IntStream.range(0, word.length).filter(i -> word[i] != other[i]).count();
    }
}
