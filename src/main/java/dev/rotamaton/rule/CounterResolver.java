package dev.rotamaton.rule;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CounterAutomaton;
import dev.rotamaton.automaton.CounterAutomaton.Cell;
import dev.rotamaton.automaton.CounterAutomaton.Condition;
import dev.rotamaton.automaton.CounterAutomaton.Term;
import dev.rotamaton.automaton.CounterAutomaton.Update;
import dev.rotamaton.automaton.TooLargeException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * Turns the names in a {@link StateTable} into numbers. A term is a whole number, {@code symbol}, a counter, or a cell
 * such as {@code seen[2]}, {@code seen[symbol]} or {@code seen[other]}; {@code seen[*]} tests or updates every cell.
 */
final class CounterResolver {
    private static final int MOST_CELLS = 256;
    private static final String SYMBOL = "symbol";
    private static final String NAME = "[A-Za-z_]\\w{0,63}";
    private static final java.util.regex.Pattern REFERENCE =
            java.util.regex.Pattern.compile("(" + NAME + ")(?:\\[(\\*|\\w{1,64})])?");
    private static final Term.Element STAND_IN = new Term.Element(0, 0, new Term.Constant(0));

    private record Block(int first, int size, boolean isArray) {}

    private final StateTable table;
    private final Faults faults;
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final List<Cell> cells = new ArrayList<>();

    CounterResolver(StateTable table, Faults faults) {
        this.table = table;
        this.faults = faults;
        for (int i = 0; i < table.counters().size(); i++) {
            declare(table.counters().get(i), faults.at("counters").at(i));
        }
    }

    void validate() {
        faults.at("counters")
                .requireDistinct(
                        table.counters().stream().map(StateTable.Counter::name).toList(), "name");
        if (faults.isClean()) {
            try {
                resolve(Budget.standard());
            } catch (TooLargeException e) {
                faults.at("transitions")
                        .add("The automaton is too large: " + e.getMessage() + ". Use fewer tests and updates.");
            }
        }
    }

    private void declare(StateTable.Counter counter, Faults at) {
        int size = counter.size() == null ? 1 : counter.size();
        if (!counter.name().matches(NAME) || counter.name().equals(SYMBOL)) {
            at.at("name").add("Use letters, digits and _, beginning with a letter. The name \"symbol\" is taken.");
        }
        if (counter.min() > counter.max()) {
            at.at("min")
                    .add("min (" + counter.min() + ") is above max (" + counter.max() + "). Lower min or raise max.");
        } else {
            at.at("initial").requireRange(counter.initial(), counter.min(), counter.max());
        }
        if (size < 1 || size > MOST_CELLS - cells.size()) {
            at.at("size").add("An array has at least 1 cell, and all counters together at most " + MOST_CELLS + ".");
            return;
        }
        blocks.put(counter.name(), new Block(cells.size(), size, counter.size() != null));
        for (int cell = 0; cell < size; cell++) {
            String name = counter.size() == null ? counter.name() : counter.name() + "[" + cell + "]";
            cells.add(new Cell(name, counter.min(), counter.max(), counter.initial(), counter.saturate()));
        }
    }

    CounterAutomaton resolve(Budget budget) {
        Alphabet states = table.states();
        List<CounterAutomaton.Transition> transitions = new ArrayList<>();
        for (int i = 0; i < table.transitions().size(); i++) {
            StateTable.Transition transition = table.transitions().get(i);
            Faults at = faults.at("transitions").at(i);
            List<Update> updates = new ArrayList<>();
            addUpdates(transition.set(), false, at.at("set"), updates, budget);
            addUpdates(transition.add(), true, at.at("add"), updates, budget);
            transitions.add(new CounterAutomaton.Transition(
                    states.number(transition.from()),
                    members(transition.on(), table.alphabet()),
                    states.number(transition.to()),
                    conditions(transition.tests(), at.at("if"), true, budget),
                    updates));
        }
        List<Condition> acceptance = conditions(table.acceptIf(), faults.at("acceptIf"), false, budget);
        return new CounterAutomaton(0, members(table.accepting(), states), acceptance, cells, transitions, budget);
    }

    private static BitSet members(List<String> names, Alphabet all) {
        BitSet members = new BitSet();
        names.forEach(name -> members.set(all.number(name)));
        return members;
    }

    private void addUpdates(Map<String, String> terms, boolean adds, Faults at, List<Update> updates, Budget budget) {
        terms.forEach((counter, text) -> {
            Term value = term(text, at.at(counter), true);
            for (Term.Element target : elements(counter, at.at(counter), true)) {
                budget.spend(20);
                updates.add(new Update(target, value, adds));
            }
        });
    }

    private List<Condition> conditions(List<StateTable.Test> tests, Faults at, boolean reading, Budget budget) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            Faults test = at.at(i);
            List<Term.Element> tested = elements(tests.get(i).counter(), test.at("counter"), reading);
            tests.get(i).terms().forEach((comparison, text) -> {
                Term right = term(text, test.at(StateTable.Test.field(comparison)), reading);
                budget.spend(20L * tested.size());
                tested.forEach(left -> conditions.add(new Condition(left, comparison, right)));
            });
        }
        return conditions;
    }

    private Term term(String text, Faults at, boolean reading) {
        if (text.matches("-?\\d{1,9}")) {
            return new Term.Constant(Integer.parseInt(text));
        }
        if (text.equals(SYMBOL) && !reading) {
            at.add("No symbol is being read at acceptance. Keep it in a counter, and test that.");
        } else if (text.endsWith("[*]")) {
            at.add("A value must be one cell. Replace * by an index.");
        } else if (!text.equals(SYMBOL)) {
            return elements(text, at, reading).get(0);
        }
        return new Term.Symbol();
    }

    private List<Term.Element> elements(String text, Faults at, boolean reading) {
        Matcher reference = REFERENCE.matcher(text);
        if (!reference.matches()) {
            at.add(Spelling.quoted(text)
                    + " is not a counter. Write a name, or a cell such as seen[2] or seen[symbol].");
            return List.of(STAND_IN);
        }
        Block block = blocks.get(reference.group(1));
        String index = reference.group(2);
        if (block == null) {
            at.add(Spelling.unknown("counter", reference.group(1), blocks.keySet()));
            return List.of(STAND_IN);
        }
        if (block.isArray() != (index != null)) {
            at.add(
                    block.isArray()
                            ? "This is an array. Add an index such as [0], [symbol] or [*]."
                            : "This is not an array. Remove the index.");
            return List.of(STAND_IN);
        }
        List<Term> indices = index == null || index.equals("*")
                ? IntStream.range(0, block.size())
                        .<Term>mapToObj(Term.Constant::new)
                        .toList()
                : List.of(term(index, at, reading));
        if (indices.get(0) instanceof Term.Constant constant && constant.value() >= block.size()) {
            at.add("The array has cells 0 to " + (block.size() - 1) + ". Use one of those.");
        }
        return indices.stream()
                .map(cell -> new Term.Element(block.first(), block.size(), cell))
                .toList();
    }
}
