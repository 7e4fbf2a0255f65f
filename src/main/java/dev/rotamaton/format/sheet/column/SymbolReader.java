package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads shifts and the day off: against the problem's shifts if they are given, or else as the file spells them. */
public final class SymbolReader {
    /** More than a problem may have, so that a sheet with many odd times can still be read and then sorted out. */
    private static final int MOST_SYMBOLS = 1_000;

    /** Enough for any combination, and few enough to try every way of splitting a cell. */
    private static final int MOST_PLUS_SIGNS = 10;

    private final SheetOptions options;
    private final Report report;
    private final CellValues values;
    private final Spellings spellings;
    private final List<String> ids;
    private final Map<String, Optional<String>> read = new HashMap<>();
    private final Set<String> found = new HashSet<>();
    private final Corrections corrections;
    private final Set<String> foundCombinations = new HashSet<>();
    private final int mostSymbols;

    public SymbolReader(SheetContext context) {
        this.options = context.options();
        this.report = context.report();
        this.values = new CellValues(report);
        this.spellings = new Spellings(report, Corrections::key);
        this.corrections = context.corrections();
        this.ids = Stream.concat(options.shifts().stream().map(Shift::id), Stream.of(options.off()))
                .toList();
        this.mostSymbols = context.limits().shifts() + 1;
        spellings.prefer(options.off());
    }

    public boolean knowsShifts() {
        return !options.shifts().isEmpty();
    }

    public boolean isShift(String text) {
        return matches(text).stream().anyMatch(id -> !id.equals(options.off()));
    }

    /** Whether it is one of the given shifts, or the symbol of the day off. */
    public boolean isKnown(String text) {
        return !matches(text).isEmpty();
    }

    /** Of spellings that differ only in letter case, the one that is preferred first stands for all. */
    public void prefer(String spelling) {
        spellings.prefer(spelling);
    }

    /** Empty if a fault was reported. */
    public Optional<String> symbol(TableCell cell, String text) {
        Optional<String> known = read.getOrDefault(text, Optional.empty());
        if (known.isPresent()) {
            return known;
        }
        String meant = corrections.meaningOf(text).orElse(text);
        Optional<String> symbol =
                knowsShifts() ? matched(cell, meant) : usable(cell, meant).map(name -> spellings.of(cell, name));
        Set<String> ofItsKind = symbol.filter(name -> name.contains("+")).isPresent() ? foundCombinations : found;
        if (symbol.isPresent() && ofItsKind.add(symbol.get()) && ofItsKind.size() > mostSymbols) {
            String excess = "With " + cell.cited() + " there are more than " + (mostSymbols - 1)
                    + " shifts, which no problem may have. Set 'codes' to make one of several.";
            if (ofItsKind.size() > Math.max(MOST_SYMBOLS, mostSymbols)) {
                throw InvalidFileException.at(cell, "codes", excess);
            }
            if (ofItsKind.size() == mostSymbols + 1) {
                report.question(cell, "codes", excess);
            }
        }
        read.put(text, symbol);
        return symbol;
    }

    /** A combination may be longer than any one id. */
    private Optional<String> usable(TableCell cell, String text) {
        boolean joined = text.length() > Faults.LONGEST_ID
                && text.contains("+")
                && Stream.of(text.split("\\+", -1))
                        .allMatch(part -> !part.isBlank() && part.length() <= Faults.LONGEST_ID);
        return joined ? Optional.of(text) : values.name(cell, text);
    }

    private Optional<String> matched(TableCell cell, String text) {
        List<String> matches = !isKnown(text) && CodeWords.meansOff(text) ? List.of(options.off()) : matches(text);
        if (matches.isEmpty()
                && text.chars().filter(character -> character == '+').count() <= MOST_PLUS_SIGNS) {
            List<String> parts = parts(text);
            if (parts.size() > 1) {
                return Optional.of(combination(cell, parts));
            }
        }
        if (matches.size() > 1) {
            report.fault(
                    cell,
                    Spelling.quoted(text) + " could be "
                            + Wording.list(
                                    matches.stream().map(Spelling::quoted).toList(), "or") + ". Write the id.");
        } else if (matches.isEmpty()) {
            // No "did you mean": AL is near L, and is leave.
            report.fault(
                    cell,
                    "codes",
                    "Unknown shift " + Spelling.quoted(text) + ". Known: " + String.join(", ", ids)
                            + ". Set 'codes' to say whether it is one of these, off or leave, or add it to 'shifts'.");
        }
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    /** The different shifts that a text joins with plus signs, which an id may hold too; none if it does not. */
    private List<String> parts(String text) {
        List<String> whole = oneShift(text);
        for (int plus = text.indexOf('+'); whole.isEmpty() && plus >= 0; plus = text.indexOf('+', plus + 1)) {
            List<String> first = oneShift(text.substring(0, plus));
            List<String> rest = first.isEmpty() ? first : parts(text.substring(plus + 1));
            if (!rest.isEmpty() && !rest.containsAll(first)) {
                return Stream.concat(first.stream(), rest.stream()).toList();
            }
        }
        return whole;
    }

    private List<String> oneShift(String text) {
        List<String> matches = matches(text);
        return matches.size() == 1 && !matches.contains(options.off()) ? matches : List.of();
    }

    /** If the given shifts include this combination, in whatever order, that is its name. */
    private String combination(TableCell cell, List<String> parts) {
        Optional<String> given = ids.stream()
                .filter(id -> Set.copyOf(List.of(id.split("\\+", -1))).equals(Set.copyOf(parts)))
                .findFirst();
        String joined = String.join("+", parts);
        if (given.isEmpty() && !foundCombinations.contains(joined)) {
            report.note(Spelling.quoted(joined) + ", first in " + cell.address()
                    + ", was read as shifts on one day. The problem must list them in 'combinations'.");
        }
        return given.orElse(joined);
    }

    private List<String> matches(String text) {
        String key = Corrections.key(text);
        List<String> matches = ids.contains(text)
                ? List.of(text)
                : ids.stream().filter(id -> Corrections.key(id).equals(key)).toList();
        if (matches.isEmpty()) {
            matches = options.shifts().stream()
                    .filter(shift -> Corrections.key(shift.label()).equals(key)
                            || ClockSpan.within(shift.label())
                                    .filter(times -> times.toString().equals(key))
                                    .isPresent())
                    .map(Shift::id)
                    .toList();
        }
        if (matches.isEmpty()) {
            Optional<Integer> number = CellValues.whole(text);
            matches = ids.stream()
                    .filter(id -> number.isPresent() && CellValues.whole(id).equals(number))
                    .toList();
        }
        return matches;
    }
}
