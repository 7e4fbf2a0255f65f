package dev.rotamaton.solver.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.solver.constraint.SegmentConstraint.Segment;
import dev.rotamaton.testing.Figure1;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The worked examples of the paper's Section 2.2. */
class PaperExamplesTest {
    private static final Trellis FIGURE_2 = Trellis.linear(Figure1.dfa(), 6, Budget.standard());

    private static SegmentConstraint start(long seed) {
        SegmentConstraint constraint = new SegmentConstraint(FIGURE_2, Budget.standard());
        constraint.initialise(Figure1.word("xedexx"), seed);
        return constraint;
    }

    private static Move setThird(String symbol) {
        return new Move().assign(2, Figure1.ALPHABET.number(symbol));
    }

    @Test
    void theGreenPathIsPickedFourTimesInSix() {
        List<SegmentConstraint> green = LongStream.range(0, 6000)
                .mapToObj(PaperExamplesTest::start)
                .filter(constraint -> constraint.violation() == 1)
                .toList();
        assertThat(green).hasSizeBetween(3850, 4150);
        assertThat(green.get(0).segments()).containsExactly(new Segment(0, 2), new Segment(3, 3));
        assertThat(IntStream.range(0, 6).map(green.get(0)::violation)).containsExactly(0, 0, 1, 0, 0, 0);
    }

    @Test
    void anEveningOnTheThirdDayViolatesThreeVariables() {
        SegmentConstraint constraint = start(1);
        constraint.commit(setThird("e"));
        assertThat(constraint.violation()).isEqualTo(3);
        assertThat(constraint.segments()).containsExactly(new Segment(0, 3));
    }

    @Test
    void aDayOffOnTheThirdDaySatisfiesTheConstraint() {
        SegmentConstraint constraint = start(1);
        assertThat(constraint.probe(setThird("x"))).isZero();
        constraint.commit(setThird("x"));
        assertThat(constraint.segments()).containsExactly(new Segment(0, 6));
    }
}
