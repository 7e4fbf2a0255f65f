package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges whether a table with a column of days is a list at all, and what of. */
public final class ListShape {
    private final Records records;
    private final Columns columns;
    private final int dayColumn;
    private final DayRun.Kind kind;
    private final SheetContext context;

    public ListShape(Records records, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.dayColumn = records.dayColumn();
        this.kind = records.kind();
        this.context = context;
    }

    /** Whether it is no grid with the days down, which it may be if they come {@code inTurn}. */
    public boolean isList(boolean inTurn) {
        List<TableLine> head =
                columns.body().subList(0, Math.min(Table.HEAD, columns.body().size()));
        List<Content> days = head.stream().map(line -> line.content(dayColumn)).toList();
        long again = kind == DayRun.Kind.WEEKDAY
                ? IntStream.range(1, days.size())
                        .filter(i -> days.get(i).isBlank() || days.get(i).equals(days.get(i - 1)))
                        .count()
                : days.size()
                        - days.stream().filter(day -> !day.isBlank()).distinct().count();
        long trailing = IntStream.iterate(
                        days.size() - 1, i -> i >= 0 && !Records.isDay(days.get(i), kind, context), i -> i - 1)
                .count();
        List<Integer> all = Columns.across(head)
                .filter(position ->
                        position != dayColumn && !columns.values(position).isEmpty())
                .limit(Table.HEAD)
                .boxed()
                .toList();
        long ticked = all.stream()
                .filter(position -> columns.share(position, CodeWords::isMark) == 1
                        && columns.share(
                                        position, text -> CellValues.whole(text).isPresent())
                                < 1)
                .count();
        List<Heading> hints = all.stream()
                .flatMap(position -> columns.hint(position).stream())
                .toList();
        long people = hints.stream()
                .filter(Set.of(Heading.ID, Heading.NAME, Heading.LAST_NAME)::contains)
                .count();
        long shifts = hints.stream().filter(Heading.SHIFT::equals).count();
        boolean numbered = all.stream()
                        .filter(position -> columns.label(position).text().matches("(?s).*(\\d|[ _]\\p{Lu})"))
                        .count()
                > 1;
        boolean headed = !numbered
                && (people == 1
                        || (people == 2 && shifts == 1)
                        || (shifts == 1 && all.size() - hints.size() <= 1)
                        || hints.contains(Heading.END)
                        || (hints.contains(Heading.TOTAL) && shifts == 1))
                && all.size() - hints.size() <= hints.size() + 2;
        boolean onlyNames = all.size() == 1 && people == 1;
        // The columns of a grid all hold the same kind of thing.
        List<Double> likeShifts = all.stream()
                .filter(position -> 2 * columns.values(position).size() > head.size()
                        && !columns.suggests(position, Heading.REMARK, Heading.DAY, Heading.TEAM)
                        && columns.share(
                                        position,
                                        text -> text.length() <= 3
                                                || ClockSpan.isTime(text)
                                                || CellValues.isNumber(text)
                                                || CodeWords.isAbsence(text)
                                                || Records.isDay(Content.of(text), DayRun.Kind.WEEKDAY, context))
                                < 0.2)
                .map(position -> columns.share(position, context::isLikeShift))
                .toList();
        boolean unlike = likeShifts.stream().filter(share -> share > 0.9).count() == 1
                && likeShifts.contains(0.0)
                && likeShifts.stream().noneMatch(share -> share > 0 && share <= 0.9)
                && likeShifts.size() <= 4
                && head.size() > 3;
        // Without headings, only the values that its columns share make it a grid.
        long apart = all.stream()
                .filter(position -> all.stream()
                        .allMatch(other -> other.equals(position)
                                || Collections.disjoint(
                                        Set.copyOf(columns.values(position)), Set.copyOf(columns.values(other)))))
                .count();
        boolean bare = all.size() > 1
                && 2 * apart > all.size()
                && head.size() > Period.TELLING
                && all.stream().allMatch(position -> columns.label(position).isBlank());
        boolean ranges =
                days.stream().anyMatch(day -> !context.label(day).ends().isEmpty());
        List<Integer> worded = all.stream()
                .filter(position -> columns.share(position, ClockSpan::isTime) < 0.5)
                .toList();
        boolean timed = all.size() - worded.size() == 2;
        // In a grid, several people often have the same shift.
        boolean matrix = inTurn
                && people == 0
                && worded.size() > 3
                && 2 * apart < all.size()
                && 2
                                * head.stream()
                                        .map(line -> worded.stream()
                                                .map(position ->
                                                        line.content(position).text())
                                                .filter(text -> text.length() > 1 && !CellValues.isNumber(text))
                                                .toList())
                                        .filter(cells ->
                                                4 * Set.copyOf(cells).size() <= 3 * cells.size() && !cells.isEmpty())
                                        .count()
                        > head.size();
        matrix |= inTurn
                && people == 0
                && worded.stream()
                                .filter(position -> 2 * columns.values(position).size() > head.size()
                                        && columns.share(
                                                        position,
                                                        text -> context.isLikeShift(text)
                                                                || CodeWords.isAbsence(text)
                                                                || CodeWords.isMark(text))
                                                > 0.8
                                        && columns.hint(position).isEmpty())
                                .count()
                        > 3;
        return ticked < 2
                && !matrix
                && (!inTurn
                        || (timed && !worded.isEmpty())
                        || beginsAgain()
                        || ranges
                        || bare
                        || unlike
                        || columns.has(Heading.SHIFT)
                        || 5 * (again - trailing) > days.size()
                        || (headed
                                && (onlyNames
                                        || people + shifts > 1
                                        || all.size() <= 4
                                        || hints.contains(Heading.END))));
    }

    /** Whether its days could be absences, and not when each person was born or taken on. */
    public boolean mayBeAbsences() {
        Optional<Integer> end = records.endColumn();
        boolean typed = Columns.across(columns.body())
                .anyMatch(position -> (2 * columns.values(position).size()
                                        > columns.body().size()
                                && columns.share(
                                                position,
                                                text -> CodeWords.mayMeanLeave(text) || CodeWords.mentionsLeave(text))
                                        > 0.3)
                        || CodeWords.meansLeave(columns.label(position).text()));
        boolean brief = end.isPresent()
                && 3 * columns.values(end.get()).size()
                        >= 2 * columns.values(dayColumn).size()
                && columns.body().stream()
                        .limit(Table.HEAD)
                        .allMatch(line -> yearsBetween(line.content(dayColumn), line.content(end.get())) <= 1)
                && Words.of(records.dayHeading().text()).stream()
                        .noneMatch(Set.of("contract", "employment", "hire")::contains);
        return offersDays()
                || (records.hasDates()
                        && (Heading.DAY.heads(records.dayHeading().content()) || typed || brief));
    }

    /** Whether each line says of one day that someone can work, or cannot. */
    private boolean offersDays() {
        return Heading.DAY.isSuggestedBy(records.dayHeading().content())
                && records.availability().isPresent();
    }

    private int yearsBetween(Content from, Content to) {
        IntSummaryStatistics years = Stream.of(from, to)
                .map(cell -> context.label(cell).date())
                .filter(Objects::nonNull)
                .map(WrittenDate::year)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        return years.getCount() == 0 ? 0 : years.getMax() - years.getMin();
    }

    /** A list that is sorted by shift or person may go through many dates before it comes back to the first. */
    private boolean beginsAgain() {
        List<Content> days =
                columns.body().stream().map(line -> line.content(dayColumn)).toList();
        int again = days.subList(1, days.size()).indexOf(days.get(0));
        return records.hasDates()
                && again >= Table.HEAD - 1
                && columns.body().get(again).index() + 1
                        == columns.body().get(again + 1).index()
                && Records.isDay(days.get(again), kind, context);
    }
}
