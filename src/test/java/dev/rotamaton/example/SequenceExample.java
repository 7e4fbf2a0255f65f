package dev.rotamaton.example;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Expression;
import dev.rotamaton.solver.constraint.Move;
import dev.rotamaton.solver.constraint.SegmentConstraint;
import dev.rotamaton.solver.constraint.SequenceConstraint;
import dev.rotamaton.solver.constraint.Trellis;
import java.util.Random;

/** Mends a sequence of variables by local search until an automaton accepts it. */
public final class SequenceExample {
    private SequenceExample() {}

    public static void main(String[] arguments) {
        Alphabet notes = Alphabet.of("c", "e", "g");
        Budget budget = Budget.standard();
        Dfa melody = Expression.parse("(c e{1,2} g)+ c", notes)
                .toNfa(notes.size(), budget)
                .determinise(budget)
                .minimal(budget);

        int[] values = new int[12];
        SequenceConstraint constraint = new SegmentConstraint(Trellis.linear(melody, values.length, budget), budget);
        Random random = new Random(1);
        constraint.initialise(values, random.nextLong());

        Move move = new Move();
        while (constraint.violation() > 0) {
            int variable = random.nextInt(values.length);
            if (constraint.violation(variable) > 0) {
                move.reset(random.nextLong()).assign(variable, random.nextInt(notes.size()));
                // Now and then take a worse move, to leave a local minimum.
                if (constraint.probe(move) <= constraint.violation() || random.nextInt(20) == 0) {
                    constraint.commit(move);
                    move.applyTo(values);
                }
            }
        }
        System.out.println(String.join(" ", notes.decode(values)));
    }
}
