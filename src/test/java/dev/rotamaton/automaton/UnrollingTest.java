package dev.rotamaton.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotamaton.rule.ExpressionDefinition;
import dev.rotamaton.testing.Figure1;
import dev.rotamaton.testing.RandomRules;
import dev.rotamaton.testing.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnrollingTest {
    private static List<Integer> counts(Unrolling unrolling, int layer) {
        return unrolling.layers().get(layer).stream()
                .map(node -> node.paths().intValueExact())
                .toList();
    }

    @Test
    void figure2HasThePapersCounts() {
        Unrolling unrolling = Unrolling.of(Figure1.dfa(), 6, Budget.standard());
        assertThat(unrolling.paths()).isEqualTo(42);
        assertThat(counts(unrolling, 1)).containsExactlyInAnyOrder(12, 18, 12);
        assertThat(counts(unrolling, 2)).containsExactlyInAnyOrder(6, 8, 6, 4, 6);
        assertThat(counts(unrolling, 3)).containsExactlyInAnyOrder(3, 4, 3, 2, 2);
        assertThat(counts(unrolling, 5)).containsExactly(1, 1, 1);
    }

    @Test
    void countsStayExactAtLength2000() {
        Alphabet abc = Alphabet.of("a", "b", "c");
        Dfa someA = new ExpressionDefinition(abc, ".* a .*").toDfa(Budget.standard());
        assertThat(Unrolling.of(someA, 2000, Budget.standard()).paths())
                .isEqualTo(BigInteger.valueOf(3).pow(2000).subtract(BigInteger.TWO.pow(2000)));
    }

    @Test
    void countsMatchEnumerationAndWeightsMatchCounts() {
        Random random = new Random(3);
        Alphabet alphabet = Alphabet.of("a", "b");
        for (int i = 0; i < 200; i++) {
            Dfa dfa = new RandomRules(random, alphabet).table(alphabet).toDfa(Budget.standard());
            int length = random.nextInt(8);
            assertThat(Unrolling.of(dfa, length, Budget.standard()).paths())
                    .isEqualTo(
                            Words.all(length, 2).stream().filter(dfa::accepts).count());

            float[][] weights = PathWeights.toAcceptance(dfa, 90, Budget.standard());
            List<Unrolling.Node> nodes =
                    Unrolling.of(dfa, 90, Budget.standard()).layers().get(3);
            for (Unrolling.Node node : nodes) {
                double ratio = node.paths().doubleValue() / nodes.get(0).paths().doubleValue();
                assertThat((double) weights[3][node.state()]
                                / weights[3][nodes.get(0).state()])
                        .isCloseTo(ratio, within(ratio / 1000));
            }
        }
    }

    @Test
    void homewardSetsMatchEnumeration() {
        Random random = new Random(4);
        Alphabet alphabet = Alphabet.of("a", "b");
        for (int i = 0; i < 300; i++) {
            Dfa dfa = new ExpressionDefinition(alphabet, "(" + new RandomRules(random, alphabet).expression(3) + ")*")
                    .toDfa(Budget.standard());
            CycleGraph graph = CycleGraph.of(dfa, Budget.standard());
            int length = 1 + random.nextInt(9);
            assertThat(Homeward.find(graph, length, i, Budget.standard()).isPresent())
                    .isEqualTo(Words.all(length, 2).stream().anyMatch(word -> Words.closes(graph, word)));
        }
    }
}
