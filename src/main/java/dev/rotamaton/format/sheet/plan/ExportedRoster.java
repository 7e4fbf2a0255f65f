package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a roster that has exactly the form of an export. Nothing in it is a slip: {@code d} and {@code D} are two
 * shifts, and someone may well be called Total.
 */
public final class ExportedRoster {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private ExportedRoster() {}

    public static Optional<Part> read(Table table, SheetContext context) {
        List<TableLine> lines = table.lines();
        Corrections given = context.corrections();
        if (!table.savedLikeExport()
                || given.layout() != null
                || !given.columns().isEmpty()
                || lines.size() < 2
                || lines.size() > context.limits().mostRows() + 1
                || lines.get(0).index() > 0
                || !lines.get(0).content(0).text().equals("id")) {
            return Optional.empty();
        }
        TableLine header = lines.get(0);
        int first = header.content(1).text().equals("name") ? 2 : 1;
        int days = (int) IntStream.range(first, header.width())
                .takeWhile(column -> !Heading.WORKLOAD.heads(header.content(column)))
                .count();
        List<TableLine> body = lines.subList(1, lines.size());
        Optional<Period> period = period(header, first, days)
                .filter(found -> days <= context.limits().days());
        Map<String, String> people = new LinkedHashMap<>();
        body.forEach(line -> people.put(
                line.content(0).typed(), first == 1 ? "" : line.content(1).typed()));
        if (period.isEmpty()
                || people.size() < body.size()
                || !body.stream()
                        .allMatch(line -> line.width() <= header.width()
                                && isText(line.content(0))
                                && IntStream.range(first, first + days)
                                        .allMatch(column -> isText(line.content(column))))) {
            return Optional.empty();
        }
        TableLine last = lines.get(lines.size() - 1);
        context.report().mark(header.cell(first), header.cell(first + days - 1), "days");
        context.report().mark(body.get(0).cell(0), last.cell(0), Heading.ID.toString());
        context.report().mark(body.get(0).cell(first), last.cell(first + days - 1), "cells");
        Set<Part.Trait> traits =
                first == 1 ? Set.of(Part.Trait.VERBATIM) : Set.of(Part.Trait.VERBATIM, Part.Trait.NAMED);
        return Optional.of(new Part(
                period.get(),
                people.keySet(),
                people,
                traits,
                () -> body.stream()
                        .flatMap(line -> IntStream.range(0, days)
                                .mapToObj(
                                        day -> new Part.Entry(line.content(0).typed(), day, line.cell(first + day))))));
    }

    private static Optional<Period> period(TableLine header, int first, int days) {
        TableCell cell = header.cell(first);
        Optional<LocalDate> start = DATE.matcher(cell.text()).matches()
                ? WrittenDate.parse(cell.text())
                        .flatMap(date -> date.in(DateOrder.DMY, Objects.requireNonNull(date.year())))
                : Optional.empty();
        boolean weekly = cell.text().startsWith("Mon");
        IntFunction<String> label = day -> start.map(date -> date.plusDays(day).toString())
                .orElse(
                        weekly
                                ? Wording.weekday(DayOfWeek.MONDAY.plus(day)).substring(0, 3)
                                        + (cell.text().equals("Mon") ? "" : " " + (day / Period.WEEK + 1))
                                : "Day " + (day + 1));
        boolean exact = days > 0
                && IntStream.range(0, days)
                        .allMatch(day -> header.content(first + day).text().equals(label.apply(day)));
        return Optional.of(start.map(date -> Period.from(cell, date, days))
                        .orElse(new Period(cell, days, null, weekly ? DayOfWeek.MONDAY : null, null)))
                .filter(period -> exact);
    }

    /** Notes symbols that would have been one in a file of any other form. */
    static void noteTwins(Collection<String> symbols, Report report) {
        Map<String, String> byKey = new HashMap<>();
        for (String symbol : symbols) {
            String twin = byKey.putIfAbsent(Words.key(symbol), symbol);
            if (twin != null) {
                report.note(Spelling.quoted(twin) + " and " + Spelling.quoted(symbol)
                        + " were kept apart, as in an export. Set 'shifts' if they are one.");
            }
        }
    }

    private static boolean isText(Content content) {
        return !content.isBlank() && content.kind() == Content.Kind.TEXT;
    }
}
