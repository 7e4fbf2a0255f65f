package dev.rotamaton.solver.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Words;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Plays random moves on a constraint and holds it, after each, to a recomputation from the values alone. */
final class MoveBench {
    private MoveBench() {}

    /** {@code expectation} gets the values and the constraint's violation. {@code exactProbes} is false on cycles. */
    static void play(
            SequenceConstraint constraint,
            int length,
            int symbols,
            boolean exactProbes,
            Random random,
            BiConsumer<int[], Long> expectation) {
        int[] values = Words.random(random, length, symbols);
        constraint.initialise(values, random.nextLong());
        for (int round = 0; round < 30; round++) {
            long violation = constraint.violation();
            expectation.accept(values, violation);
            int[] blamed = IntStream.range(0, length).map(constraint::violation).toArray();
            assertThat(Arrays.stream(blamed).sum() > 0).isEqualTo(violation > 0);

            Move move = randomMove(random, length, symbols);
            long probed = constraint.probe(move);
            constraint.probe(randomMove(random, length, symbols));
            assertThat(constraint.violation()).as("a probe changes nothing").isEqualTo(violation);
            assertThat(IntStream.range(0, length).map(constraint::violation).toArray())
                    .isEqualTo(blamed);

            constraint.commit(move);
            move.applyTo(values);
            assertThat(constraint.violation()).isBetween(exactProbes ? probed : 0, probed);
        }
    }

    private static Move randomMove(Random random, int length, int symbols) {
        Move move = new Move().reset(random.nextLong());
        random.ints(1 + random.nextInt(3), 0, length)
                .distinct()
                .forEach(variable -> move.assign(variable, random.nextInt(symbols)));
        return move;
    }
}
