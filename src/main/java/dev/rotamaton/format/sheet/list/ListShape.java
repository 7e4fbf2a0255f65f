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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges whether a table with a column of days is a list at all, and what of. */
public final class ListShape {
    private static final Set<Heading> OF_PEOPLE = Set.of(Heading.ID, Heading.NAME, Heading.LAST_NAME);

    private final Records records;
    private final Columns columns;
    private final int dayColumn;
    private final DayRun.Kind kind;
    private final SheetContext context;
    private final List<TableLine> head;

    /** The columns that hold something, but for that of the days. */
    private final List<Integer> others;

    public ListShape(Records records, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.dayColumn = records.dayColumn();
        this.kind = records.kind();
        this.context = context;
        this.head =
                columns.body().subList(0, Math.min(Table.HEAD, columns.body().size()));
        this.others = Columns.across(head)
                .filter(position ->
                        position != dayColumn && !columns.values(position).isEmpty())
                .limit(Table.HEAD)
                .boxed()
                .toList();
    }

    /** Whether it is no grid with the days down, which it may be if they come {@code inTurn}. */
    public boolean isList(boolean inTurn) {
        long ticked = others.stream()
                .filter(position -> columns.share(position, CodeWords::isMark) == 1
                        && columns.share(
                                        position, text -> CellValues.whole(text).isPresent())
                                < 1)
                .count();
        if (ticked > 1 || (inTurn && hasColumnsOfPeople())) {
            return false;
        }
        int clocks = others.size() - worded().size();
        boolean ranges = head.stream()
                .anyMatch(line -> !context.label(line.content(dayColumn)).ends().isEmpty());
        return !inTurn
                || (clocks == 2 && others.size() > 2)
                || ranges
                || records.endColumn()
                        .filter(position -> columns.suggests(position, Heading.END))
                        .isPresent()
                || columns.has(Heading.SHIFT)
                || repeatsDays()
                || beginsAgain()
                || isBare()
                || hasUnlikeColumns()
                || isHeadedAsList();
    }

    private List<Integer> worded() {
        return others.stream()
                .filter(position -> columns.share(position, ClockSpan::isTime) < 0.5)
                .toList();
    }

    private boolean isFull(int position) {
        return 2 * columns.values(position).size() > head.size();
    }

    /** Whether no other column has any of its values. */
    private boolean standsApart(int position) {
        Set<String> own = valuesInHead(position);
        return others.stream().allMatch(other -> other == position || Collections.disjoint(own, valuesInHead(other)));
    }

    private Set<String> valuesInHead(int position) {
        return head.stream()
                .map(line -> line.content(position).text())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
    }

    /** In a grid, many columns hold shifts, and several people often have the same one. */
    private boolean hasColumnsOfPeople() {
        List<Integer> worded = worded();
        if (worded.size() <= 3 || hints().stream().anyMatch(OF_PEOPLE::contains)) {
            return false;
        }
        long ofShifts = worded.stream()
                .filter(position -> isFull(position)
                        && columns.hint(position).isEmpty()
                        && columns.share(
                                        position,
                                        text -> context.isLikeShift(text)
                                                || CodeWords.isAbsence(text)
                                                || CodeWords.isMark(text))
                                > 0.8)
                .count();
        long repeating = head.stream()
                .map(line -> worded.stream()
                        .map(position -> line.content(position).text())
                        .filter(text -> text.length() > 1 && !CellValues.isNumber(text))
                        .toList())
                .filter(cells -> !cells.isEmpty() && 4 * Set.copyOf(cells).size() <= 3 * cells.size())
                .count();
        return ofShifts > 3
                || (2 * repeating > head.size()
                        && 2 * others.stream().filter(this::standsApart).count() < others.size());
    }

    private boolean repeatsDays() {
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
        return 5 * (again - trailing) > days.size();
    }

    /** Without headings, only the values that its columns share make it a grid. */
    private boolean isBare() {
        return others.size() > 1
                && head.size() > Period.TELLING
                && others.stream().allMatch(position -> columns.label(position).isBlank())
                && 2 * others.stream().filter(this::standsApart).count() > others.size();
    }

    /** The columns of a grid all hold the same kind of thing. */
    private boolean hasUnlikeColumns() {
        List<Double> likeShifts = others.stream()
                .filter(position -> isFull(position)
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
        return head.size() > 3
                && likeShifts.size() > 1
                && likeShifts.size() <= 4
                && Collections.frequency(likeShifts, 0.0) == likeShifts.size() - 1
                && Collections.max(likeShifts) > 0.9;
    }

    /** Not of a short column past an empty one, which is a list of its own; nor of "night shift" over some of the names. */
    private List<Heading> hints() {
        return others.stream()
                .filter(position -> position == 0
                        || isFull(position)
                        || !columns.values(position - 1).isEmpty()
                        || !columns.label(position - 1).isBlank())
                .flatMap(position ->
                        columns.hint(position).filter(hint -> hint != Heading.SHIFT || standsApart(position)).stream())
                .toList();
    }

    private boolean isHeadedAsList() {
        List<Heading> hints = hints();
        long people = hints.stream().filter(OF_PEOPLE::contains).count();
        long shifts = Collections.frequency(hints, Heading.SHIFT);
        int unknown = others.size() - hints.size();
        boolean numbered = others.stream()
                        .filter(position -> columns.label(position).text().matches("(?s).*(\\d|[ _]\\p{Lu})"))
                        .count()
                > 1;
        boolean headed = people == 1
                || hints.contains(Heading.END)
                || (shifts == 1 && (people == 2 || unknown <= 1 || hints.contains(Heading.TOTAL)));
        return headed
                && !numbered
                && unknown <= hints.size() + 2
                && (people + shifts > 1 || others.size() <= 4 || hints.contains(Heading.END));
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
