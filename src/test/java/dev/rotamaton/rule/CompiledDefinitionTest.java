package dev.rotamaton.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.testing.Automata;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompiledDefinitionTest {
    @Test
    void minimalStatesAreNamedAfterTheUsers() {
        assertThat(names(Automata.example("figure-1"))).containsExactly("1", "2", "4", "3", "5", "6");
        assertThat(names(Automata.example("two-or-four"))).contains("rest", "{1 left, 3 left}", "done");
        assertThat(names(Automata.example("global_cardinality"))).contains("s(seen=0,0,0)", "s(seen=1,2,0)");
        assertThat(names(Automata.of("{'alphabet': ['a'], 'regex': 'a a'}"))).containsExactly("1", "2", "3");
    }

    @Test
    void namesThatAreCutShortStayDistinct() {
        CompiledDefinition compiled = Automata.of("""
                {'alphabet': ['a'], 'counters': [{'name': 'n', 'size': 100, 'max': 3}], 'start': 's', 'accepting': 's',
                 'transitions': [{'from': 's', 'on': 'a', 'to': 's', 'add': {'n[99]': 1}}]}""");
        assertThat(names(compiled)).hasSize(4).doesNotHaveDuplicates().allMatch(name -> name.length() < 80);
    }

    @ParameterizedTest
    @MethodSource("dev.rotamaton.rule.ExampleAutomataTest#shipped")
    void theMinimalTableAcceptsTheSameWords(String name) {
        CompiledDefinition compiled = Automata.example(name);
        Dfa again = compiled.minimalTable(Budget.standard()).toDfa(Budget.standard());
        assertThat(again).usingRecursiveComparison().isEqualTo(compiled.minimal());
    }

    @Test
    void countersCanMakeAStateUnreachableOrDead() {
        CompiledDefinition compiled = Automata.of("""
                {'alphabet': ['a', 'b'], 'counters': [{'name': 'n', 'max': 2}], 'start': 's',
                 'accepting': ['s', 'barred', 'spoilt'], 'acceptIf': [{'counter': 'n', 'max': 1}],
                 'transitions': [{'from': 's', 'on': 'a', 'to': 'barred', 'if': [{'counter': 'n', 'min': 1}]},
                                 {'from': 's', 'on': 'b', 'to': 'spoilt', 'set': {'n': 2}}]}""");
        assertThat(UselessStates.of(compiled.definition(), Budget.standard()))
                .isEqualTo(new UselessStates(List.of("barred"), List.of("spoilt")));
    }

    private static List<String> names(CompiledDefinition compiled) {
        return compiled.stateNames(Budget.standard());
    }
}
