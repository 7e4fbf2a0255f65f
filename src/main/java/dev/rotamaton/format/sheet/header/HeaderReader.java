package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.DateReader;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the headers of one sheet, since any may prove the order of day and month, and each leads into the next. */
public final class HeaderReader {

    private final SheetContext context;
    private final Report report;
    private final DateReader dates;
    private final boolean sparse;
    private @Nullable LocalDate last;

    /** With {@code sparse}, dates may leave any gaps. */
    public HeaderReader(List<DayHeader> headers, boolean sparse, SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.dates = new DateReader(context);
        this.sparse = sparse;
        headers.stream()
                .filter(header -> header.days().kind() == DayRun.Kind.DATE)
                .forEach(header -> dates.observe(placed(header.days().stops(), header)));
    }

    /** {@code isUsed} tells whether anything stands at a position below the header. */
    public HeadedDays read(DayHeader header, Titles titles, IntPredicate isUsed) {
        DayRun run = header.days();
        Map<DayRun.Stop, List<Integer>> spread = HeadedDays.spread(run);
        List<DayRun.Stop> stops = new ArrayList<>(spread.keySet());
        TableCell cell = run.line().cell(run.first());
        DayOfWeek weekday = HeadedDays.weekdayAt(header, run.first()).orElse(null);
        LocalDate start;
        List<Integer> offsets;
        if (run.kind() == DayRun.Kind.DATE) {
            List<LocalDate> read = dates.readSeries(placed(stops, header), last, titles);
            LocalDate earliest = Collections.min(read);
            offsets = read.stream()
                    .map(date -> (int) ChronoUnit.DAYS.between(earliest, date))
                    .toList();
            start = earliest;
        } else {
            offsets = run.kind() == DayRun.Kind.WEEKDAY ? byWeekday(stops) : byNumber(stops, header);
            weekday = weekday == null ? null : weekday.minus(offsets.get(0));
            start = new UndatedDays(header, stops, offsets, isUsed, context)
                    .start(titles, last)
                    .orElse(null);
            if (start != null && run.kind() == DayRun.Kind.NUMBER) {
                offsets = UndatedDays.from(start, stops, isUsed).orElse(offsets);
            }
        }
        boolean weekly = !sparse && beginWeeks(run, offsets);
        if (weekly) {
            report.question(
                    cell,
                    "columns",
                    "Each date from " + cell.cited()
                            + " on was read as the week that it begins. If it is one day, head the dates \"date\".");
        }
        List<HeadedDays.Day> days = new ArrayList<>();
        for (int i = 0; i < offsets.size(); i++) {
            DayRun.Stop stop = stops.get(i);
            int span = start != null && !stop.label().ends().isEmpty()
                    ? span(run.line().cell(stop.position()), stop.label(), start.plusDays(offsets.get(i)))
                    : weekly ? Period.WEEK : stop.label().span();
            for (int more = 0; more < span; more++) {
                days.add(new HeadedDays.Day(
                        offsets.get(i) + more,
                        Objects.requireNonNull(spread.get(stop)),
                        run.line().cell(stop.position())));
            }
        }
        days = inOrder(days, run);
        HeadedDays.Day end = days.get(days.size() - 1);
        Period period = start == null
                ? new Period(
                        cell,
                        end.offset() + 1,
                        null,
                        weekday,
                        run.kind() == DayRun.Kind.NUMBER ? stops.get(0).value() : null)
                : Period.from(cell, start, end.offset() + 1);
        if (!sparse || start == null) {
            period.requireWithin(context.limits(), end.cell());
        }
        last = start == null ? null : start.plusDays(end.offset());
        return new HeadedDays(period, days);
    }

    /** How many days a range of dates has. */
    private int span(TableCell cell, DayLabel range, LocalDate first) {
        long days = WrittenDate.parse(range.ends().get(1))
                .flatMap(end -> dates.readNear(cell, end, first))
                .map(end -> ChronoUnit.DAYS.between(first, end) + 1)
                .orElse(1L);
        if (days < 1 || days > context.limits().days()) {
            throw InvalidFileException.at(cell, cell.quoted() + " ends before it begins, or far too late. Correct it.");
        }
        context.budget().spend(Table.HEAD * days);
        return (int) days;
    }

    private static boolean beginWeeks(DayRun run, List<Integer> offsets) {
        List<String> heading = Words.of(run.line().content(run.first() - 1).text());
        return run.kind() == DayRun.Kind.DATE
                && offsets.size() > 1
                && run.stops().get(0).label().ends().isEmpty()
                && IntStream.range(1, offsets.size()).allMatch(i -> offsets.get(i) - offsets.get(i - 1) == Period.WEEK)
                && !Collections.disjoint(heading, CalendarWords.FOR_WEEK)
                && heading.stream().noneMatch(word -> word.startsWith("end"));
    }

    private List<HeadedDays.Day> inOrder(List<HeadedDays.Day> asWritten, DayRun run) {
        List<HeadedDays.Day> sorted = asWritten.stream()
                .sorted(Comparator.comparingInt(HeadedDays.Day::offset))
                .toList();
        boolean anyGaps = sparse && run.kind() == DayRun.Kind.DATE;
        boolean regular = (sorted.equals(asWritten)
                        || IntStream.range(1, sorted.size())
                                .allMatch(i -> asWritten.get(i).offset()
                                        < asWritten.get(i - 1).offset()))
                && sorted.size() > (run.kind() == DayRun.Kind.DATE ? 2 : 3);
        List<HeadedDays.Day> days = new ArrayList<>(sorted.subList(0, 1));
        TableCell firstGap = null;
        for (HeadedDays.Day day : sorted.subList(1, sorted.size())) {
            HeadedDays.Day before = days.get(days.size() - 1);
            int step = day.offset() - before.offset();
            int from = before.positions().get(0);
            if (step == 0
                    && run.line().isColumn()
                    && run.kind() == DayRun.Kind.DATE
                    && sorted.size() > Period.TELLING) {
                report.question(
                        day.cell(),
                        "layout",
                        "The line with " + day.cell().cited() + " was read as more of the day in "
                                + before.cell().address() + ". If it is not, correct its date.");
                days.set(
                        days.size() - 1,
                        new HeadedDays.Day(
                                day.offset(),
                                Stream.concat(before.positions().stream(), day.positions().stream())
                                        .toList(),
                                before.cell()));
                continue;
            } else if (step == 0) {
                report.fault(
                        day.cell(),
                        "columns",
                        day.cell().quoted() + " is the same day as "
                                + before.cell().address() + ". Remove or correct one.");
            } else if (step > 1
                    && day.positions().get(0) - from == step
                    && day.positions().size() == 1
                    && !anyGaps) {
                for (int between = 1; between < step; between++) {
                    TableCell cell = run.line().cell(from + between);
                    days.add(new HeadedDays.Day(before.offset() + between, List.of(from + between), cell));
                    report.note(cell.cited() + " was taken for the day between its neighbours.");
                }
            } else if (step > 1 && !anyGaps && (!regular || step > Period.LONGEST_GAP)) {
                report.fault(
                        day.cell(),
                        "range",
                        day.cell().quoted() + " is " + step + " days after "
                                + before.cell().cited() + ". Correct it, or give every day between them a column.");
            } else if (step > 1 && !anyGaps && firstGap == null) {
                firstGap = day.cell();
                String said = "Days that are left out, as before " + day.cell().cited()
                        + ", were read as days on which nobody works.";
                if (sorted.get(sorted.size() - 1).offset() >= Period.TELLING * sorted.size()) {
                    report.question(
                            day.cell(), "layout", said + " If a date stands for its week, write both ends of it.");
                } else {
                    report.note(said);
                }
            }
            days.add(day);
        }
        report.throwIfAny();
        return days;
    }

    /** In turn as they stand, or else sorted by week and weekday if that leaves no gap. */
    private static List<Integer> byWeekday(List<DayRun.Stop> stops) {
        List<Integer> inTurn = new ArrayList<>(List.of(0));
        for (int i = 1; i < stops.size(); i++) {
            inTurn.add(inTurn.get(i - 1) + stops.get(i - 1).label().span() - 1 + DayRun.step(stops, i));
        }
        List<Integer> numbers = stops.stream()
                .map(stop -> Math.max(0, stop.label().number()) * Period.WEEK + stop.value())
                .toList();
        int least = Collections.min(numbers);
        boolean compact = Set.copyOf(numbers).size() == stops.size() && Collections.max(numbers) - least < stops.size();
        boolean follows = IntStream.range(1, stops.size()).allMatch(i -> DayRun.step(stops, i) == 1);
        return compact && (!follows || stops.get(0).value() == 0)
                ? numbers.stream().map(number -> number - least).toList()
                : inTurn;
    }

    private static List<Integer> byNumber(List<DayRun.Stop> stops, DayHeader header) {
        if (stops.get(0).label().counted()) {
            int least = stops.stream().mapToInt(DayRun.Stop::value).min().orElseThrow();
            return stops.stream().map(stop -> stop.value() - least).toList();
        }
        List<Integer> offsets = new ArrayList<>(List.of(0));
        for (int i = 1; i < stops.size(); i++) {
            int step = stops.get(i).value() - stops.get(i - 1).value();
            Optional<DayOfWeek> before =
                    HeadedDays.weekdayAt(header, stops.get(i - 1).position());
            int intoNextMonth = HeadedDays.weekdayAt(header, stops.get(i).position())
                    .flatMap(day -> before.map(other -> Math.floorMod(day.getValue() - other.getValue(), Period.WEEK)))
                    .orElse(stops.get(i).value());
            offsets.add(offsets.get(i - 1) + (step < 0 ? intoNextMonth : step));
        }
        return offsets;
    }

    private static List<DateReader.Placed> placed(List<DayRun.Stop> stops, DayHeader header) {
        return stops.stream()
                .map(stop -> {
                    WrittenDate date = Objects.requireNonNull(stop.label().date());
                    List<DayOfWeek> weekdays = Optional.ofNullable(header.weekdays())
                            .flatMap(run -> run.at(stop.position()))
                            .map(word -> CalendarWords.weekdaysInAnyLanguage(
                                    word.label().weekday()))
                            .orElse(date.weekdays());
                    return new DateReader.Placed(header.days().line().cell(stop.position()), date.on(weekdays));
                })
                .toList();
    }
}
