package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring lines that name the same days, such as dates over weekdays.
 *
 * @param first the index of the first of them, as {@code last} is of the last
 * @param days the run that says most
 */
public record DayHeader(
        int first, int last, DayRun days, @Nullable DayRun weekdays, boolean headed) {
    private static final int MOST_LINES = 3;

    /** The first of those that are most surely a header. */
    public static Optional<DayHeader> best(List<TableLine> lines, SheetContext context) {
        return IntStream.range(0, Math.min(lines.size(), Table.HEAD))
                .mapToObj(line -> at(lines, line, context))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(DayHeader::weight));
    }

    static Optional<DayHeader> at(List<TableLine> lines, int first, SheetContext context) {
        TableLine line = lines.get(first);
        Optional<DayRun> own = DayRun.in(line, context);
        if (context.roleOf(line.name()).equals(Optional.of(Heading.DAY))) {
            DayRun run = own.filter(DayRun::sure)
                    .orElseGet(() ->
                            DayRun.counting(line, 1, line.filled().filter(position -> position > leftmost(lines))));
            return Optional.of(new DayHeader(first, first, run, run.kind() == DayRun.Kind.WEEKDAY ? run : null, true))
                    .filter(header -> run.size() > 0);
        }
        if (own.isEmpty()) {
            return Optional.empty();
        }
        List<DayRun> runs = new ArrayList<>(List.of(own.get()));
        for (int next = first + 1; next < Math.min(lines.size(), first + MOST_LINES); next++) {
            Optional<DayRun> partner = DayRun.in(lines.get(next), context).filter(run -> completes(runs, run));
            if (partner.isEmpty()) {
                break;
            }
            runs.add(partner.get());
        }
        int last = first + runs.size() - 1;
        boolean headed = runs.stream().anyMatch(DayHeader::isHeaded);
        boolean confirmed = runs.size() > 1 || own.get().sure() || (headed && isPlain(own.get()));
        DayRun weekdays = runs.stream()
                .filter(run -> run.kind() == DayRun.Kind.WEEKDAY)
                .findFirst()
                .orElse(null);
        if (weekdays != null) {
            weekdays.numbersBesideWeekdays().ifPresent(runs::add);
        }
        DayRun days = Collections.max(runs, Comparator.comparing(DayRun::kind));
        int index = Math.min(first + runs.indexOf(days), last);
        if (weekdays != null && days.kind() == DayRun.Kind.NUMBER && weekdays.size() >= Period.TELLING) {
            days = under(weekdays, days);
        }
        boolean found = confirmed && days.size() > 0 && !isAmongOtherDates(days, lines, index, context);
        return found ? Optional.of(new DayHeader(first, last, days, weekdays, headed)) : Optional.empty();
    }

    /** Numbers beyond the weekdays head something else, unless they count on beside abbreviations that no locale has. */
    private static DayRun under(DayRun weekdays, DayRun numbers) {
        IntPredicate beside = position -> !weekdays.line().content(position).isBlank();
        IntPredicate countsOn = position -> numbers.at(position)
                .flatMap(stop -> numbers.at(position - 1).filter(before -> before.value() + 1 == stop.value()))
                .isPresent();
        int from = weekdays.first();
        int to = weekdays.last() + 1;
        while (beside.test(from - 1) && countsOn.test(from)) {
            from--;
        }
        while (beside.test(to) && countsOn.test(to)) {
            to++;
        }
        return numbers.between(from, to);
    }

    /** A week of dates or weekdays is as sure as anything. Bare numbers may just count people. */
    public int weight() {
        boolean bare = days.kind() == DayRun.Kind.NUMBER
                && weekdays == null
                && !days.stops().get(0).label().counted();
        boolean month = days.size() >= 28 && days.size() <= 31;
        int size = Math.min(
                days.size() == 1
                        ? 1
                        : days.stops().stream()
                                .mapToInt(stop -> stop.label().span())
                                .sum(),
                Period.WEEK);
        return (bare ? size + (month ? 1 : 0) : 2 * size)
                + (headed ? Period.TELLING : 0)
                + (days.kind() == DayRun.Kind.DATE ? 1 : 0);
    }

    static int leftmost(List<TableLine> lines) {
        return lines.stream()
                .mapToInt(line -> line.filled().findFirst().orElse(0))
                .min()
                .orElse(0);
    }

    /** Whether a heading in its line says what the lines below it are about. */
    private static boolean isHeaded(DayRun run) {
        Set<Heading> fitting = run.line().isColumn() ? Set.of(Heading.DAY, Heading.SHIFT) : Columns.KEYS;
        return run.line()
                .filled()
                .limit(Table.HEAD)
                .anyMatch(position -> Heading.of(run.line().content(position))
                        .filter(fitting::contains)
                        .isPresent());
    }

    /** Whether a heading is enough to make days of them. */
    private static boolean isPlain(DayRun run) {
        DayRun.Stop first = run.stops().get(0);
        return switch (run.kind()) {
            case DATE -> true;
            case NUMBER -> first.label().counted() || (first.value() == 1 && run.size() > 1);
            case WEEKDAY ->
                run.stops().stream()
                        .allMatch(stop -> (!CalendarWords.weekdays(stop.label().weekday())
                                                .isEmpty()
                                        && !Heading.END.isSuggestedBy(run.line().content(stop.position())))
                                || Words.isDense(stop.label().weekday()));
        };
    }

    private static boolean completes(List<DayRun> runs, DayRun next) {
        DayRun above = runs.get(0);
        long shared = next.stops().stream()
                .filter(stop -> above.at(stop.position()).isPresent())
                .count();
        // A line of weekdays is often the line of dates again, in another format.
        boolean again = next.kind() == DayRun.Kind.DATE
                && next.line().content(next.first()).equals(above.line().content(next.first()));
        boolean fresh = again || runs.stream().noneMatch(run -> run.kind() == next.kind());
        if (!fresh || 5 * shared < 4L * Math.min(above.size(), next.size()) || !(isInTurn(above) || isInTurn(next))) {
            return false;
        }
        // The first row of a roster may hold codes such as 1, 2 or M, T.
        boolean unlabelled = Stream.of(above, next)
                .anyMatch(run -> run.line()
                        .filled()
                        .filter(position -> position < run.first())
                        .allMatch(position -> Heading.DAY.heads(run.line().content(position))));
        boolean covers = 5 * shared >= 4L * Math.max(above.size(), next.size());
        if (next.kind() == DayRun.Kind.DATE) {
            return next.sure() ? covers || above.sure() : unlabelled && covers && (again || isInTurn(above));
        }
        boolean alone = next.line()
                        .filled()
                        .filter(position -> position >= above.first() && position <= above.last())
                        .count()
                == shared;
        boolean telling = next.sure()
                && (next.kind() == DayRun.Kind.WEEKDAY
                        || next.size() > Period.WEEK
                        || next.stops().get(0).value() > 1)
                && (covers || (above.sure() && next.kind() == DayRun.Kind.WEEKDAY));
        boolean spelt = above.kind() == DayRun.Kind.DATE
                && next.kind() == DayRun.Kind.WEEKDAY
                && covers
                && alone
                && next.stops().stream().allMatch(stop -> stop.label().weekday().length() > 2);
        boolean fewLetters = next.kind() == DayRun.Kind.WEEKDAY
                && isLabelled(next)
                && Heading.of(next.line().firstFilled().content()).isEmpty()
                && next.stops().stream().anyMatch(WeekdayRuns::isLetter);
        boolean exactly = isLabelled(next)
                && !(above.sure() && Heading.DAY.heads(next.line().firstFilled().content()));
        boolean fits = exactly ? (shared == above.size() && shared == next.size()) : (covers || above.sure());
        return telling
                || spelt
                || (unlabelled
                        && !fewLetters
                        && alone
                        && isInTurn(next)
                        && fits
                        && (isInTurn(above) || above.kind() == DayRun.Kind.DATE));
    }

    private static boolean isLabelled(DayRun run) {
        return run.line().filled().anyMatch(position -> position < run.first());
    }

    private static boolean isInTurn(DayRun run) {
        return run.sure()
                || (run.kind() != DayRun.Kind.DATE
                        && IntStream.range(1, run.size())
                                .allMatch(i -> run.kind() == DayRun.Kind.WEEKDAY
                                        ? DayRun.step(run.stops(), i) == 1
                                        : run.stops().get(i).value()
                                                        == run.stops()
                                                                        .get(i - 1)
                                                                        .value()
                                                                + 1
                                                || run.stops().get(i).value() == 1));
    }

    /** The first and last day of an absence are no header, and stand among others like them. */
    private static boolean isAmongOtherDates(DayRun run, List<TableLine> lines, int index, SheetContext context) {
        Content own = run.line().content(run.first());
        Content above = index == 0 ? Content.BLANK : lines.get(index - 1).content(run.first());
        Content below =
                index + 1 == lines.size() ? Content.BLANK : lines.get(index + 1).content(run.first());
        return run.kind() == DayRun.Kind.DATE
                && run.size() < Period.TELLING
                && !isHeaded(run)
                && (Heading.START.isSuggestedBy(above)
                        || Stream.of(above, below)
                                .anyMatch(other -> !other.equals(own)
                                        && context.label(other).date() != null
                                        && !CellValues.isNumber(other.text())
                                        && ClockSpan.parse(other.text()).isEmpty()));
    }
}
