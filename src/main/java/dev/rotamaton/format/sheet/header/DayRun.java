package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cells of one line that name days in turn.
 *
 * @param sure whether that is too regular to be chance, so that no heading or second line need confirm it
 */
public record DayRun(Kind kind, TableLine line, List<Stop> stops, boolean sure) {
    /** From the least telling. */
    public enum Kind {
        WEEKDAY,
        NUMBER,
        DATE
    }

    /** Its {@code value} is a weekday from 0 for Monday, or a number. */
    public record Stop(int position, DayLabel label, int value) {}

    /** A long weekend may be left out between numbers. */
    private static final int LONGEST_STEP = 4;

    private static final int WORK_PER_CELL = 200;
    private static final Pattern HOURS = Pattern.compile("(?:[01]\\d|2[0-4])-(?:[01]\\d|2[0-4])");
    private static final Pattern DASHED = Pattern.compile("(?:1[3-9]|[23]\\d)-(?:1[012]|\\d)");

    /** The longest, if the line has any. */
    public static Optional<DayRun> in(TableLine line, SheetContext context) {
        context.budget().poll((long) WORK_PER_CELL * line.width());
        // By itself 1-10 is a range of hours or figures, but not among dates such as 14-10.
        boolean dashed = line.contents().stream()
                        .filter(cell -> DASHED.matcher(cell.text()).matches())
                        .distinct()
                        .limit(Period.WEEK)
                        .count()
                == Period.WEEK;
        List<Stop> stops = line.filled()
                .mapToObj(position -> {
                    DayLabel label = context.label(
                            dashed
                                    ? Content.of(line.content(position)
                                            .text()
                                            .replaceFirst("^(\\d)-(?=\\d\\d?$)", "0$1-")
                                            .replaceFirst("^(\\d\\d)-(\\d)$", "$1-0$2"))
                                    : line.content(position));
                    return new Stop(position, label.atStart(), label.number());
                })
                .filter(stop -> !stop.label.isNone())
                .toList();
        return Stream.of(dates(line, stops), WeekdayRuns.in(line, stops), numbers(line, stops))
                .filter(run -> !run.stops.isEmpty())
                .max(Comparator.comparing(DayRun::sure).thenComparing(DayRun::size));
    }

    public int size() {
        return stops.size();
    }

    public int first() {
        return stops.get(0).position;
    }

    public int last() {
        return stops.get(size() - 1).position;
    }

    Optional<Stop> at(int position) {
        int found = Collections.binarySearch(
                stops, new Stop(position, DayLabel.NONE, 0), Comparator.comparingInt(Stop::position));
        return found < 0 ? Optional.empty() : Optional.of(stops.get(found));
    }

    public DayRun between(int from, int to) {
        return new DayRun(
                kind,
                line,
                stops.stream()
                        .filter(stop -> stop.position >= from && stop.position < to)
                        .toList(),
                sure);
    }

    /** So many days for each of the positions, whatever stands there. */
    static DayRun counting(TableLine line, int span, IntStream positions) {
        List<Stop> stops = new ArrayList<>();
        positions.forEach(position -> {
            int number = stops.size() * span + 1;
            stops.add(new Stop(position, new DayLabel(null, "", number, true, span, ""), number));
        });
        return new DayRun(Kind.NUMBER, line, stops, true);
    }

    /** The days of the month in "Mon 8, Tue 9". */
    Optional<DayRun> numbersBesideWeekdays() {
        DayRun numbers = chain(
                line,
                stops.stream()
                        .filter(stop -> stop.label.number() > 0)
                        .map(stop -> new Stop(stop.position, stop.label, stop.label.number()))
                        .toList());
        if (kind == Kind.WEEKDAY && size() == Period.WEEK && numbers.isEdgeOfMonthIn(this)) {
            return Optional.of(numbers);
        }
        long different = numbers.stops.stream().map(Stop::value).distinct().count();
        return Optional.of(numbers)
                .filter(run -> kind == Kind.WEEKDAY
                        && run.size() == size()
                        && different > 1
                        && different
                                >= Math.min(
                                        Period.WEEK,
                                        stops.stream()
                                                .map(Stop::value)
                                                .distinct()
                                                .count()));
    }

    /** In the first and the last week of a month, only its own days may have numbers. */
    private boolean isEdgeOfMonthIn(DayRun week) {
        return !stops.isEmpty()
                && week.stops.stream().allMatch(stop -> stop.label.remark().isEmpty())
                && size()
                        == week.stops.stream()
                                .filter(stop -> stop.label.number() > 0)
                                .count()
                && stops.get(size() - 1).value - stops.get(0).value == size() - 1
                && ((stops.get(0).value == 1 && last() == week.last())
                        || (stops.get(size() - 1).value >= 28 && first() == week.first()));
    }

    private static DayRun dates(TableLine line, List<Stop> all) {
        List<Stop> dated =
                all.stream().filter(stop -> stop.label.date() != null).toList();
        // The first date may head its own column.
        boolean heads = line.isColumn()
                && dated.size() > Period.TELLING
                && dated.get(0).position == 0
                && dated.get(0).label.equals(dated.get(1).label)
                && dated.stream().map(Stop::label).distinct().count() == dated.size() - 1;
        List<Stop> stops = dated.subList(heads ? 1 : 0, dated.size());
        List<WrittenDate> dates = stops.stream()
                .map(stop -> Objects.requireNonNull(stop.label.date()))
                .toList();
        int steps = Math.max(WrittenDate.steps(dates, DateOrder.DMY), WrittenDate.steps(dates, DateOrder.MDY));
        // 07-15 and 23-07 are far likelier to be shifts, unless many such follow each other.
        if (steps < 2
                && stops.stream()
                        .allMatch(stop -> HOURS.matcher(
                                        line.content(stop.position).text())
                                .matches())) {
            return new DayRun(Kind.DATE, line, List.of(), false);
        }
        return new DayRun(
                Kind.DATE,
                line,
                stops,
                (steps > 0 && 2L * steps > WrittenDate.changes(dates))
                        || (stops.size() > 2
                                && stops.stream()
                                        .noneMatch(stop -> stop.label.ends().isEmpty())));
    }

    private static DayRun numbers(TableLine line, List<Stop> all) {
        return chain(line, all.stream().filter(stop -> stop.label.isNumber()).toList());
    }

    /** The longest stretch that counts up, and may begin again at 1. */
    private static DayRun chain(TableLine line, List<Stop> stops) {
        DayRun best = new DayRun(Kind.NUMBER, line, List.of(), false);
        int mostOnes = -1;
        for (int from = 0, end; from < stops.size(); from = end) {
            int ones = 0;
            for (end = from + 1; end < stops.size() && follows(stops.get(end - 1), stops.get(end)); end++) {
                if (stops.get(end).value == stops.get(end - 1).value + 1) {
                    ones++;
                }
            }
            List<Stop> chain = stops.subList(from, end);
            long days = 1
                    + IntStream.range(1, chain.size())
                            .filter(i -> chain.get(i).value != chain.get(i - 1).value)
                            .count();
            boolean regular = 3L * ones >= 2 * (days - 2)
                    && (ones > 0 || chain.size() <= 2)
                    && ((chain.size() % days == 0 && chain.size() <= LONGEST_STEP * days) || days > Period.WEEK);
            if (regular && ones > mostOnes) {
                mostOnes = ones;
                boolean sure = ones + 1
                        >= (chain.get(0).label.counted()
                                ? 2
                                : chain.get(0).value == 1 && days == chain.size() ? 3 : Period.TELLING);
                best = new DayRun(Kind.NUMBER, line, chain, sure);
            }
        }
        return best;
    }

    private static boolean follows(Stop before, Stop stop) {
        int step = stop.value - before.value;
        boolean again = (before.value >= 26 && before.value <= 31 && stop.value <= LONGEST_STEP)
                || (before.value >= Period.WEEK
                        && before.value <= 31
                        && before.value % Period.WEEK == 0
                        && stop.value == 1);
        return before.label.counted() == stop.label.counted()
                && (stop.label.counted() || (step >= 0 && step <= LONGEST_STEP) || (again && stop.value > 0));
    }

    /** How many days the weekday at {@code i} lies after the one before: 0 to 6. */
    static int step(List<Stop> stops, int i) {
        Stop before = stops.get(i - 1);
        return Math.floorMod(stops.get(i).value - before.value - before.label.span() + 1, Period.WEEK);
    }
}
