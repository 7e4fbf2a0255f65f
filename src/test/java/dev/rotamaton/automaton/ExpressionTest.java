package dev.rotamaton.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotamaton.testing.RandomRules;
import dev.rotamaton.testing.Words;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    private static final Alphabet ABC = Alphabet.of("a", "b", "c");

    private static Dfa compile(String text) {
        return Expression.parse(text, ABC).toNfa(3, Budget.standard()).determinise(Budget.standard());
    }

    private static Automaton oracle(String text) {
        return new RegExp(text.replace(" ", "")).toAutomaton().intersection(new RegExp("[abc]*").toAutomaton());
    }

    private static void assertSameLanguage(Dfa ours, Automaton oracle, String text) {
        Dfa minimal = ours.minimal(Budget.standard());
        oracle.minimize();
        assertThat(minimal.states()).as(text).isEqualTo(oracle.getNumberOfStates());
        for (int length = 0; length <= 5; length++) {
            for (int[] word : Words.all(length, 3)) {
                boolean expected = oracle.run(String.join("", ABC.decode(word)));
                assertThat(ours.accepts(word) == expected && minimal.accepts(word) == expected)
                        .as(text)
                        .isTrue();
            }
        }
        assertThat(minimal.shortestWord()
                        .map(word -> String.join("", ABC.decode(word)))
                        .orElse(null))
                .as(text)
                .isEqualTo(oracle.getShortestExample(true));
    }

    @Test
    void compilesAndMinimisesAsAnIndependentLibraryDoes() {
        RandomRules source = new RandomRules(new Random(1), ABC);
        for (int i = 0; i < 300; i++) {
            String text = source.expression(4);
            assertSameLanguage(compile(text), oracle(text), text);
        }
    }

    @Test
    void theProductIsTheIntersection() {
        RandomRules source = new RandomRules(new Random(2), ABC);
        for (int i = 0; i < 200; i++) {
            String left = ".* " + source.expression(3) + " .*";
            String right = "(" + source.expression(3) + ")*";
            Dfa product = Product.of(compile(left), compile(right), Budget.standard());
            assertSameLanguage(product, oracle(left).intersection(oracle(right)), left + " & " + right);
        }
    }

    @Test
    void equalLanguagesGetEqualTables() {
        assertThat(compile("(a b)* a").minimal(Budget.standard()))
                .usingRecursiveComparison()
                .isEqualTo(compile("a | a (b a)+").minimal(Budget.standard()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a (b; At position 5: add the )",
                "a b); At position 4: this \")\" closes nothing",
                "a ab; At position 3: unknown symbol \"ab\"",
                "a |; At position 4: expected a symbol but found the end",
                "a{3,2}; At position 2: the minimum 3 is above",
                "a{x}; At position 3: expected a whole number",
                "a**; At position 3: a repetition is repeated",
                "[]; At position 2: expected a symbol"
            })
    void saysWhereAnExpressionGoesWrong(String text, String message) {
        assertThatThrownBy(() -> Expression.parse(text, ABC))
                .isInstanceOf(ExpressionException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void quotesAdmitAnySymbol() {
        Alphabet odd = Alphabet.of("late turn", "a.m.");
        Dfa dfa = Expression.parse("\"late turn\" \"a.m.\"+", odd)
                .toNfa(2, Budget.standard())
                .determinise(Budget.standard());
        assertThat(dfa.shortestWord()).hasValue(new int[] {0, 1});
    }

    @ParameterizedTest
    @ValueSource(strings = {".* a .{20}", "((a{1000}){1000}){1000}", "(((a?){300}){300})"})
    void refusesWhatExplodes(String text) {
        assertThatThrownBy(() -> compile(text)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void aConstructionCanBeCancelled() {
        Nfa nfa = Expression.parse(".* a .{15}", ABC).toNfa(3, Budget.standard());
        assertThatThrownBy(() -> nfa.determinise(new Budget(Integer.MAX_VALUE, Long.MAX_VALUE, () -> true)))
                .isInstanceOf(CancellationException.class);
    }
}
