package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the date of days that are only numbered or named: from the block before, or from a title that fits them. */
record UndatedDays(
        DayHeader header, List<DayRun.Stop> stops, List<Integer> offsets, IntPredicate isUsed, SheetContext context) {
    /** {@code before} is the last day of the block before, if that has dates. */
    Optional<LocalDate> start(Titles titles, @Nullable LocalDate before) {
        DayRun.Stop first = stops.get(0);
        boolean ofMonth =
                header.days().kind() == DayRun.Kind.NUMBER && !first.label().counted();
        LocalDate given = context.corrections().start();
        if (first.label().counted() || (given != null && before == null)) {
            return Optional.ofNullable(given).filter(date -> ofMonth && fits(date));
        }
        List<LocalDate> dates = titles.dates();
        Stream<LocalDate> named = ofMonth ? titles.months().stream().flatMap(this::startsIn) : Stream.empty();
        List<LocalDate> fitting = Stream.of(
                        named, dates.stream(), dates.stream().map(date -> date.minusDays(Collections.max(offsets))))
                .map(starts -> starts.filter(this::fits).distinct().toList())
                .filter(starts -> !starts.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (before != null && ofMonth && (fitting.isEmpty() || !fitting.get(0).isAfter(before))) {
            Optional<LocalDate> next = before.plusDays(1)
                    .datesUntil(before.plusDays(Period.WEEK))
                    .filter(this::fits)
                    .findFirst();
            if (next.isPresent() && (fitting.isEmpty() || first.value() > 1)) {
                return next;
            }
        }
        TableCell cell = header.days().line().cell(first.position());
        Report report = context.report();
        if (fitting.isEmpty()
                && before == null
                && ofMonth
                && (first.value() > 1
                        || header.weekdays() != null
                        || stops.size() >= 28
                        || !titles.months().isEmpty())) {
            report.question(
                    cell,
                    "start",
                    cell.cited()
                            + " was taken for the first day. No title gives a month and year that fit the days: set 'start' to its date.");
        } else if (fitting.size() > 1) {
            report.question(
                    cell,
                    "start",
                    "By the title, the first day could be " + fitting.get(1) + " too. It was read as " + fitting.get(0)
                            + ". Set 'start' if that is wrong.");
        } else if (fitting.size() == 1) {
            report.note(cell.cited() + " was read as " + fitting.get(0) + ", as the title says.");
        }
        if (!fitting.isEmpty() && !report.assumed().containsKey("start")) {
            report.assume("start", fitting.get(0).toString());
        }
        return fitting.stream().findFirst();
    }

    /** Days that run over the end of a month may be titled with either. */
    private Stream<LocalDate> startsIn(YearMonth month) {
        int first = stops.get(0).value();
        boolean runsOver = first > 1 && stops.stream().anyMatch(stop -> stop.value() < first);
        return (runsOver ? Stream.of(month, month.minusMonths(1)) : Stream.of(month))
                .filter(each -> each.isValidDay(first))
                .map(each -> each.atDay(first));
    }

    private boolean fits(LocalDate start) {
        Optional<List<Integer>> days =
                header.days().kind() == DayRun.Kind.NUMBER ? from(start, stops, isUsed) : Optional.of(offsets);
        return days.isPresent()
                && IntStream.range(0, days.get().size())
                        .allMatch(i -> HeadedDays.weekdayAt(header, stops.get(i).position())
                                .map(start.plusDays(days.get().get(i)).getDayOfWeek()::equals)
                                .orElse(true));
    }

    /** The offsets of days of the month, if they can begin on {@code start}. An unused 31st of a short month is left off. */
    static Optional<List<Integer>> from(LocalDate start, List<DayRun.Stop> stops, IntPredicate isUsed) {
        List<Integer> offsets = new ArrayList<>();
        YearMonth month = YearMonth.from(start);
        boolean leavesGaps = IntStream.range(1, stops.size())
                .anyMatch(i -> stops.get(i).value() > stops.get(i - 1).value() + 1);
        for (int i = 0; i < stops.size(); i++) {
            int day = stops.get(i).value();
            if (i > 0 && day < stops.get(i - 1).value()) {
                if (!leavesGaps && stops.get(i - 1).value() != month.lengthOfMonth()) {
                    return Optional.empty();
                }
                month = month.plusMonths(1);
            }
            if (!month.isValidDay(day)) {
                boolean unused =
                        stops.subList(i, stops.size()).stream().noneMatch(stop -> isUsed.test(stop.position()));
                return Optional.of(offsets).filter(days -> unused && !days.isEmpty() && days.get(0) == 0);
            }
            offsets.add((int) ChronoUnit.DAYS.between(start, month.atDay(day)));
        }
        return Optional.of(offsets).filter(days -> days.get(0) == 0);
    }
}
