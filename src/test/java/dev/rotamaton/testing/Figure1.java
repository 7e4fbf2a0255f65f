package dev.rotamaton.testing;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.rule.StateTable;
import java.util.List;
import java.util.stream.Stream;

/** The paper's running example. */
public final class Figure1 {
    public static final Alphabet ALPHABET = Alphabet.of("d", "e", "x");

    public static final StateTable DEFINITION = StateTable.of(
            ALPHABET,
            "1",
            List.of("5", "6"),
            Stream.of("1d2", "1x3", "1e4", "2x3", "2d5", "3d2", "3e4", "3x6", "4x3", "4e5", "5x3", "6d2", "6e4")
                    .map(arc -> StateTable.Transition.of(arc.substring(0, 1), arc.substring(1, 2), arc.substring(2)))
                    .toList());

    private Figure1() {}

    public static Dfa dfa() {
        return DEFINITION.toDfa(Budget.standard());
    }

    public static int[] word(String letters) {
        return letters.chars()
                .map(letter -> ALPHABET.number(Character.toString(letter)))
                .toArray();
    }
}
