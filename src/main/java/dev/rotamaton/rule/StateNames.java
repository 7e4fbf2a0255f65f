package dev.rotamaton.rule;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CounterAutomaton;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Tuple;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Names each state of a table's minimal automaton by where a shortest word to it leads in the table: {@code rest},
 * {@code rest(nights=2)} with counters, or <code>{rest, work}</code> if the table may be in either.
 */
final class StateNames {
    private static final int LONGEST = 64;
    private static final int WORK_PER_STEP = 10;

    private record Reached(int state, Set<Tuple> registers) {}

    private final StateTable table;
    private final Alphabet declared;

    private StateNames(StateTable table) {
        this.table = table;
        this.declared = table.states();
    }

    static List<String> of(StateTable table, Dfa minimal, Budget budget) {
        return distinct(new StateNames(table).follow(minimal, budget));
    }

    private String[] follow(Dfa minimal, Budget budget) {
        CounterAutomaton behaviour = table.behaviour(budget);
        String[] names = new String[minimal.states()];
        Deque<Reached> open = new ArrayDeque<>(List.of(new Reached(minimal.start(), Set.of(behaviour.start()))));
        names[minimal.start()] = name(open.element().registers());
        while (!open.isEmpty()) {
            Reached from = open.remove();
            for (int symbol = 0; symbol < minimal.symbols(); symbol++) {
                int target = minimal.next(from.state(), symbol);
                if (target != Dfa.NONE && names[target] == null) {
                    Set<Tuple> reached = new LinkedHashSet<>();
                    for (Tuple registers : from.registers()) {
                        budget.spend(WORK_PER_STEP + registers.values().length);
                        reached.addAll(behaviour.successors(registers, symbol));
                    }
                    names[target] = name(reached);
                    open.add(new Reached(target, reached));
                }
            }
        }
        return names;
    }

    private String name(Set<Tuple> alternatives) {
        StringJoiner name = alternatives.size() == 1 ? new StringJoiner("") : new StringJoiner(", ", "{", "}");
        for (Tuple registers : alternatives) {
            name.add(name(registers.values()));
            if (name.length() > LONGEST) {
                String text = name.toString();
                return text.substring(0, text.offsetByCodePoints(LONGEST, -1)) + "…";
            }
        }
        return name.toString();
    }

    private String name(int[] registers) {
        StringJoiner counters = new StringJoiner(" ", "(", ")").setEmptyValue("");
        int first = 1;
        for (StateTable.Counter counter : table.counters()) {
            int end = first + (counter.size() == null ? 1 : counter.size());
            counters.add(Arrays.stream(registers, first, end)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",", counter.name() + "=", "")));
            first = end;
        }
        return declared.name(registers[0]) + counters;
    }

    private static List<String> distinct(String[] names) {
        Set<String> taken = new HashSet<>();
        for (int state = 0; state < names.length; state++) {
            while (!taken.add(names[state])) {
                names[state] += " #" + (state + 1);
            }
        }
        return List.of(names);
    }
}
