package dev.rotamaton.format.benchmark;

import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.InvalidInputException;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** One line of values. Whatever is wrong with it is thrown as an {@link InvalidInputException} that names it. */
record Line(int number, List<String> values) {
    static final int LARGEST = 1_000_000_000;

    InvalidInputException fault(String detail) {
        return new InvalidInputException(List.of(new Fault("", "Line " + number + ": " + detail)));
    }

    /** Requires at least the first {@code least} of the {@code columns}, and nothing beyond them. */
    void requireColumns(int least, String... columns) {
        if (values.size() < least || values.size() > columns.length) {
            throw fault("Give " + Wording.list(List.of(columns), "and") + ", separated by commas; found "
                    + Wording.count(values.size(), "value") + ".");
        }
    }

    String text(int column) {
        return column < values.size() ? values.get(column) : "";
    }

    /** The items of a value, which are separated by bars. */
    List<String> items(int column) {
        return Arrays.stream(text(column).split("\\|", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    int number(int column, String what, int min, int max) {
        return number(text(column), what, min, max);
    }

    int number(String text, String what, int min, int max) {
        long number = text.matches("[+-]?[0-9]{1,10}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (number < min || number > max) {
            throw fault("For " + what + " use a whole number from " + min + " to " + max + ", not "
                    + Spelling.quoted(text) + ".");
        }
        return (int) number;
    }

    int weight(int column) {
        return number(column, "a weight", 0, PostedRule.HEAVIEST);
    }

    String known(String kind, String id, Collection<String> known) {
        if (!known.contains(id)) {
            throw fault(Spelling.unknown(kind, id, known));
        }
        return id;
    }

    /** The id that this line introduces. */
    String newId(Collection<String> taken) {
        Faults faults = new Faults();
        faults.requireUsableName(text(0));
        if (!faults.isClean()) {
            throw fault("The id cannot be used. " + faults.all().get(0).detail());
        }
        if (taken.contains(text(0))) {
            throw fault(Spelling.quoted(text(0)) + " is given twice. Remove or rename one.");
        }
        return text(0);
    }
}
