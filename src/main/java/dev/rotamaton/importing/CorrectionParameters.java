package dev.rotamaton.importing;

import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.web.Parameters;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options by which a planner corrects a reading, as they stand in the query. An empty one counts as absent. */
record CorrectionParameters(String layout, String range, String start, String columns, String codes) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})([1-9][0-9]{0,6}):([A-Z]{1,3})([1-9][0-9]{0,6})");
    private static final Pattern LINE = Pattern.compile("[A-Z]{1,3}|[1-9][0-9]{0,6}");

    Corrections read() {
        return new Corrections(
                layout.isEmpty() ? null : Parameters.oneOf("layout", layout, Layout.values()),
                range.isEmpty() ? null : cells(),
                start.isEmpty() ? null : date(),
                roles(),
                meanings());
    }

    private Table.Range cells() {
        Matcher ends = RANGE.matcher(range.toUpperCase(Locale.ROOT));
        Table.Range cells = ends.matches()
                ? new Table.Range(
                        Integer.parseInt(ends.group(2)) - 1,
                        TableCell.column(ends.group(1)),
                        Integer.parseInt(ends.group(4)) - 1,
                        TableCell.column(ends.group(3)))
                : null;
        if (cells == null || cells.top() > cells.bottom() || cells.left() > cells.right()) {
            throw Parameters.wrong(
                    "range", range, "the top left and the bottom right cell of the table, as in A3:AF20");
        }
        return cells;
    }

    private LocalDate date() {
        return Optional.of(start)
                .filter(text -> text.matches("(19[7-9][0-9]|[2-9][0-9]{3})-.*"))
                .flatMap(CorrectionParameters::parsed)
                .orElseThrow(() -> Parameters.wrong("start", start, "a date from 1970 on, as in 2027-03-01"));
    }

    private static Optional<LocalDate> parsed(String text) {
        try {
            return Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private Map<String, Heading> roles() {
        String expected = "columns or rows with what they hold, as in A:name,C:skip,7:skip. They may hold "
                + Stream.of(Heading.values()).map(Heading::toString).collect(Collectors.joining(", "));
        Map<String, Heading> roles = new HashMap<>();
        for (Pair pair : Pair.listed("columns", columns, expected)) {
            String line = pair.key().toUpperCase(Locale.ROOT);
            roles.put(
                    line,
                    Heading.of(pair.value())
                            .filter(role -> LINE.matcher(line).matches())
                            .orElseThrow(() -> Parameters.wrong("columns", columns, expected)));
        }
        return roles;
    }

    private Map<String, String> meanings() {
        String expected = "codes with what they mean, as in F:E,AL:leave,/:off";
        Map<String, String> meanings = new HashMap<>();
        for (Pair pair : Pair.listed("codes", codes, expected)) {
            if (pair.key().isEmpty() || pair.value().isEmpty()) {
                throw Parameters.wrong("codes", codes, expected);
            }
            meanings.put(Corrections.key(pair.key()), pair.value());
        }
        return meanings;
    }
}
