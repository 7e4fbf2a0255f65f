package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.list.ListDays;
import dev.rotamaton.format.sheet.list.Records;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.plan.JoinedPeriods;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads demand that has a line for each shift and day, or no days at all. */
public final class DemandList {

    private static final Set<String> NO_COUNTS =
            Words.listed("id, is, hours, minutes, length, duration, cost, rate, priority, month, year");

    private DemandList() {}

    public static DemandLines read(Records records, List<TableLine> titles, SheetContext context) {
        ListDays days = new ListDays(records, context);
        Period period = days.read(titles);
        return ofList(
                period, records.columns(), days.items(), records.dayHeading().column(), context);
    }

    /** A table without days, whose figures hold on all. */
    public static Optional<DemandLines> daily(Table table, SheetContext context) {
        List<TableLine> lines = table.lines();
        return IntStream.range(0, Math.min(Table.HEAD, lines.size() - 1))
                .filter(line -> headsDailyFigures(lines.get(line)))
                .boxed()
                .findFirst()
                .map(top -> {
                    List<TableLine> body = lines.subList(top + 1, lines.size());
                    context.noteTitles(lines.subList(0, top));
                    context.note("The table has no days, so its figures were taken to hold on all.");
                    return ofList(
                            new Period(lines.get(top).firstFilled(), Period.WEEK, null, DayOfWeek.MONDAY, null),
                            new Columns(List.of(lines.get(top)), body, Columns.across(body), Records.HEADINGS, context),
                            body.stream()
                                    .map(line -> new ListDays.Item(line, 0, Period.WEEK - 1))
                                    .toList(),
                            -1,
                            context);
                });
    }

    public static boolean headsDailyFigures(TableLine line) {
        return line.contents().stream().anyMatch(Heading.SHIFT::isSuggestedBy)
                && line.contents().stream()
                        .anyMatch(cell -> Heading.TOTAL.isSuggestedBy(cell)
                                || Heading.MIN.isSuggestedBy(cell)
                                || Heading.ID.isSuggestedBy(cell));
    }

    /** Several columns of figures are for the skills that head them, unless they are a minimum and a maximum. */
    private static DemandLines ofList(
            Period period, Columns columns, List<ListDays.Item> items, int dayColumn, SheetContext context) {
        Predicate<Integer> figures =
                position -> columns.share(position, text -> Figure.parse(text).isPresent()) > 0.5;
        Optional<Integer> key = columns.has(Heading.SHIFT)
                ? Optional.of(columns.position(Heading.SHIFT))
                : columns.unread().stream()
                        .filter(position -> columns.suggests(position, Heading.SHIFT) || !figures.test(position))
                        .max(Comparator.comparingDouble(position -> (columns.suggests(position, Heading.SHIFT)
                                        ? 2
                                        : columns.hint(position).isPresent() ? -1 : 0)
                                + columns.share(position, context::isLikeShift)));
        List<Integer> times = columns.has(Heading.SHIFT)
                        || key.filter(position -> columns.suggests(position, Heading.SHIFT))
                                .isPresent()
                ? List.of()
                : Columns.across(columns.body())
                        .boxed()
                        .filter(position ->
                                columns.share(position, text -> ClockSpan.isTime(context.timeIn(text))) > 0.5)
                        .toList();
        if (times.size() == 2) {
            times.forEach(columns::use);
        } else {
            columns.assume(
                    Heading.SHIFT,
                    key.orElseThrow(() -> InvalidFileException.at(
                            period.cell(), "columns", "No column names the shifts. Add one, headed \"shift\".")));
        }
        Function<TableLine, TableCell> shift = line -> times.size() == 2
                ? line.cell(times.get(0))
                        .holding(times.stream()
                                .map(position ->
                                        context.timeIn(line.content(position).text()))
                                .collect(Collectors.joining("-")))
                : columns.cell(line, Heading.SHIFT);
        for (Heading bound : List.of(Heading.MIN, Heading.MAX, Heading.TOTAL)) {
            List<Integer> headed = columns.unread().stream()
                    .filter(position -> columns.suggests(position, bound) && figures.test(position))
                    .toList();
            if (headed.size() == 1 && !columns.has(bound)) {
                columns.assume(bound, headed.get(0));
            }
        }
        boolean bounded = Stream.of(Heading.MIN, Heading.MAX, Heading.TOTAL).anyMatch(columns::has);
        List<Integer> counts = bounded ? List.of(-1) : counts(columns, figures);
        boolean seats = counts.isEmpty();
        if (seats && (times.size() != 2 || dayColumn < 0)) {
            throw InvalidFileException.at(
                    period.cell(), "columns", "No column says how many people are needed. Add one, headed \"count\".");
        } else if (seats) {
            context.question(
                    period.cell(),
                    "columns",
                    "No column says how many people are needed, so each line was read as a need for one. Set 'columns' if one holds the count.");
        }
        counts.forEach(columns::use);
        DemandLines.findSkill(
                columns,
                position -> true,
                Stream.concat(times.stream(), Stream.of(columns.position(Heading.SHIFT), dayColumn))
                        .toList());

        DemandLines all = new DemandLines(
                JoinedPeriods.of(List.of(period), List.of(Set.of()), context).whole(),
                new TreeSet<>(),
                new ArrayList<>());
        Map<String, List<DemandLines.Line>> byKey = new HashMap<>();
        for (ListDays.Item item : items) {
            TableLine line = item.line();
            for (int position : seats ? List.of(-1) : counts) {
                DemandLines.Line like = DemandLines.Line.of(
                        line,
                        shift.apply(line),
                        counts.size() > 1 ? columns.label(position) : columns.cell(line, Heading.SKILL),
                        columns);
                IntStream.rangeClosed(item.first(), item.last()).forEach(day -> {
                    if (seats) {
                        all.addOne(byKey, like, day, context);
                    } else {
                        all.put(byKey, like, day, bounded ? bounds(line, columns) : line.cell(position), context);
                    }
                });
            }
        }
        columns.mark(columns.body());
        columns.askAboutUnread();
        return all;
    }

    /** Those that are headed as counts; or else all with figures that are not headed as something else. */
    private static List<Integer> counts(Columns columns, Predicate<Integer> figures) {
        List<Integer> all = columns.unread().stream()
                .filter(figures)
                .filter(position -> !columns.suggests(
                                position, Heading.START, Heading.END, Heading.TEAM, Heading.WORKLOAD, Heading.DAY)
                        && (!columns.label(position).isBlank() || position > 0)
                        && Collections.disjoint(Words.of(columns.label(position).text()), NO_COUNTS))
                .toList();
        List<Integer> headed = all.stream()
                .filter(position -> columns.suggests(position, Heading.TOTAL))
                .toList();
        return headed.isEmpty() ? all : headed;
    }

    private static TableCell bounds(TableLine line, Columns columns) {
        TableCell min = columns.cell(line, Heading.MIN);
        TableCell max = columns.cell(line, Heading.MAX);
        if (min.isBlank() && max.isBlank()) {
            return columns.cell(line, Heading.TOTAL);
        }
        return min.isBlank()
                ? max.holding("max " + max.text())
                : min.holding(min.text() + (max.isBlank() ? "+" : " to " + max.text()));
    }
}
