package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a line for each assignment, absence or demand, and a column that says on which day. */
final class Records {
    /** @param first as {@code last}, counted from the first day of the list */
    record Item(TableLine line, int first, int last) {}

    static final List<Heading> HEADINGS = List.of(
            Heading.ID,
            Heading.NAME,
            Heading.FIRST_NAME,
            Heading.LAST_NAME,
            Heading.SHIFT,
            Heading.SKILL,
            Heading.DAY,
            Heading.START,
            Heading.END,
            Heading.TOTAL,
            Heading.MIN,
            Heading.MAX,
            Heading.UNDER_WEIGHT,
            Heading.OVER_WEIGHT,
            Heading.WEIGHT);
    private static final int WORK_PER_LINE = 100;

    private final List<TableLine> lines;
    private final int top;
    private final int dayColumn;
    private final DayRun.Kind kind;
    private final Columns columns;
    private final SheetContext context;
    private final List<Item> items = new ArrayList<>();

    private Records(List<TableLine> lines, int top, int dayColumn, DayRun.Kind kind, SheetContext context) {
        this.lines = lines;
        this.top = top;
        this.dayColumn = dayColumn;
        this.kind = kind;
        this.context = context;
        List<TableLine> header = IntStream.iterate(top - 1, line -> line >= 0, line -> line - 1)
                .limit(3)
                .mapToObj(lines::get)
                .filter(line ->
                        !line.content(dayColumn).isBlank() && line.filled().count() > 1)
                .limit(1)
                .toList();
        this.columns = new Columns(
                header,
                lines.subList(top, lines.size()),
                Columns.across(lines).filter(position -> position != dayColumn),
                HEADINGS,
                context);
    }

    /** The column with the most different dates; or else one of weekdays, or of numbers that is headed as days. */
    static Optional<Records> find(List<TableLine> lines, SheetContext context) {
        List<TableLine> head = lines.subList(0, Math.min(lines.size(), Table.HEAD));
        Records best = null;
        int bestScore = 0;
        for (int position : Columns.across(head).limit(Table.HEAD).toArray()) {
            for (DayRun.Kind kind : DayRun.Kind.values()) {
                List<Integer> rows = IntStream.range(0, head.size())
                        .filter(row -> isDay(head.get(row).content(position), kind, context)
                                && head.get(row).filled().count() > 1)
                        .boxed()
                        .toList();
                if (rows.isEmpty()) {
                    continue;
                }
                // A title may hold a date too.
                int top = rows.stream()
                        .filter(row -> row + 1 == head.size()
                                || rows.contains(row + 1)
                                || head.get(row + 1).content(position).isBlank())
                        .findFirst()
                        .orElse(rows.get(0));
                Content heading = top == 0 ? Content.BLANK : head.get(top - 1).content(position);
                Optional<Heading> given = context.roleOf(head.get(0).nameAt(position));
                boolean headed = Heading.DAY.isSuggestedBy(heading) || Heading.START.isSuggestedBy(heading);
                long filled = head.stream()
                        .skip(top)
                        .filter(line -> !line.content(position).isBlank())
                        .count();
                int score = (given.filter(role -> role == Heading.DAY || role == Heading.START)
                                        .isPresent()
                                ? 100_000
                                : 0)
                        + (kind == DayRun.Kind.DATE ? 10_000 : 0)
                        + (Heading.DAY.heads(heading) ? 2_000 : headed ? 1_000 : 0)
                        + (Heading.END.isSuggestedBy(heading) ? 0 : 1 + Table.HEAD - position);
                if (3L * rows.size() >= 2 * filled
                        && (kind != DayRun.Kind.NUMBER || Heading.DAY.heads(heading) || given.isPresent())
                        && score > bestScore) {
                    bestScore = score;
                    best = new Records(lines, top, position, kind, context);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isDay(Content content, DayRun.Kind kind, SheetContext context) {
        DayLabel label = context.label(content);
        return switch (kind) {
            case DATE -> !label.ends().isEmpty() || (label.date() != null && (label.date().year() != null || CellValues.decimal(content.text()).isEmpty()));
            case WEEKDAY ->
                label.date() == null
                        && label.number() == DayLabel.NO_NUMBER
                        && !CalendarWords.weekdays(label.weekday()).isEmpty()
                        && (label.weekday().length() > 2 || Words.isDense(label.weekday()));
            case NUMBER -> label.isNumber();
        };
    }

    /** Whether it is no grid with the days down, which it may be if they come {@code inTurn}. */
    boolean isList(boolean inTurn) {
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
                        days.size() - 1, i -> i >= 0 && !isDay(days.get(i), kind, context), i -> i - 1)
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
                        && columns.hint(position)
                                .filter(Set.of(Heading.REMARK, Heading.DAY, Heading.TEAM)::contains)
                                .isEmpty()
                        && columns.share(
                                        position,
                                        text -> text.length() <= 3
                                                || CellValues.decimal(text).isPresent()
                                                || CodeWords.isAbsence(text)
                                                || isDay(Content.of(text), DayRun.Kind.WEEKDAY, context))
                                < 0.2)
                .map(position -> columns.share(position, text -> CodeWords.isLikeShift(text, context.options())))
                .toList();
        boolean unlike = likeShifts.stream().filter(share -> share > 0.9).count() == 1
                && likeShifts.stream().filter(share -> share == 0).count() == 1
                && head.size() > 3;
        // Without headings, only the values that its columns share make it a grid.
        long apart = all.stream().filter(position -> all.stream().allMatch(other -> other.equals(position) || Collections.disjoint(Set.copyOf(columns.values(position)), Set.copyOf(columns.values(other))))).count();
        boolean bare = all.size() > 1 && 2 * apart > all.size() && head.size() > DayRun.TELLING && all.stream().allMatch(position -> columns.label(position).isBlank());
        boolean ranges = days.stream().anyMatch(day -> !context.label(day).ends().isEmpty());
 return ticked < 2 && (!inTurn || ranges || bare || unlike
                        || columns.has(Heading.SHIFT)
                        || 5 * (again - trailing) > days.size()
                        || (headed
                                && (onlyNames
                                        || people + shifts > 1
                                        || all.size() <= 4
                                        || hints.contains(Heading.END))));
    }

    /** Whether its days could be absences, and not when each person was born or taken on. */
    boolean mayBeAbsences() {
        Optional<Integer> end = endColumn();
        boolean typed = Columns.across(columns.body())
                .anyMatch(position -> columns.share(position, text -> CodeWords.mayMeanLeave(text) || CodeWords.mentionsLeave(text)) > 0.3
                        || CodeWords.meansLeave(columns.label(position).text()));
        boolean brief = end.isPresent()
                && columns.values(end.get()).size() == columns.values(dayColumn).size()
                && columns.body().stream()
                        .limit(Table.HEAD)
                        .allMatch(line -> yearsBetween(line.content(dayColumn), line.content(end.get())) <= 1)
                && Words.of(dayHeading().text()).stream().noneMatch(Set.of("contract", "employment", "hire")::contains);
        return hasDates() && (Heading.DAY.heads(dayHeading().content()) || typed || brief);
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

    Columns columns() {
        return columns;
    }

    List<Item> items() {
        return items;
    }

    boolean hasDates() {
        return kind == DayRun.Kind.DATE;
    }

    TableCell dayHeading() {
        return columns.label(dayColumn);
    }

    /** The column with the last day of each item, if there is one. */
    Optional<Integer> endColumn() {
        return Columns.across(columns.body())
                .boxed()
                .filter(position -> hasDates()
                        && position != dayColumn
                        && (columns.suggests(position, Heading.END)
                                || (position == dayColumn + 1
                                        && columns.hint(position).isEmpty())))
                .filter(position -> columns.share(
                                position,
                                text -> context.label(Content.of(text)).date() != null
                                        && CellValues.decimal(text).isEmpty())
                        > 0.5)
                .findFirst();
    }

    /** The times of day that stand beside the dates of an item, or nothing. */
    String timesOf(TableLine line, Optional<Integer> end) {
        String from = context.label(line.content(dayColumn)).remark();
        String to = end.map(position -> context.label(line.content(position)).remark())
                .orElse("");
        return ClockSpan.isTime(from) && ClockSpan.isTime(to) ? from + "-" + to : "";
    }

    /** Reads the days into {@link #items}. A line without one goes on with the day above. */
    Period readDays(List<TableLine> titles) {
        Optional<Integer> end = endColumn();
        end.ifPresent(position -> {
            Stream.of(Heading.END, Heading.START)
                    .filter(heading -> columns.position(heading) == position)
                    .forEach(columns::release);
            columns.use(position);
            columns.mark(columns.body(), position, "days");
        });
        columns.unread().stream()
                .filter(position ->
                        columns.share(position, text -> isDay(Content.of(text), DayRun.Kind.WEEKDAY, context)) > 0.9)
                .forEach(columns::use);
        context.noteTitles(lines.subList(0, Math.max(0, top - 1)));
        if (context.corrections().layout() == null) {
            context.report().assume("layout", Layout.LIST.toString());
            context.report()
                    .note("The layout was read as a list, with its days under "
                            + columns.firstValue(dayColumn).address() + ".");
        }
        List<TableLine> read = new ArrayList<>();
        List<TableCell> cells = new ArrayList<>();
 TableCell named = columns.firstValue(dayColumn);
        for (TableLine line : columns.body()) {
            context.budget().spend(WORK_PER_LINE);
            TableCell cell = line.cell(dayColumn);
            boolean continues = cell.isBlank()
                    && !read.isEmpty()
                    && line.index() == read.get(read.size() - 1).index() + 1
                    && !Heading.TOTAL.isSuggestedBy(line.firstFilled().content());
            if (continues || isDay(cell.content(), kind, context)) {
                named = continues ? named : cell;
                List<String> ends = context.label(named.content()).ends();
                TableCell first = ends.isEmpty() ? named : named.holding(ends.get(0));
                read.add(line);
                cells.add(first);
                cells.add(end.map(line::cell).filter(last -> !CellValues.isNothing(last.text())).orElse(ends.isEmpty() ? named : named.holding(ends.get(1))));
            } else if (cell.isBlank()
                    || cell.content().equals(dayHeading().content())
                    || Heading.TOTAL.isSuggestedBy(cell.content())
                    || line.filled().count() == 1
                    || line.index() > lastDay()) {
                context.report()
                        .question(
                                line.firstFilled(),
                                "range",
                                "The line with " + line.firstFilled().cited() + " was skipped: it has no day.");
            } else {
                context.report()
                        .fault(
                                cell,
                                "columns",
                                cell.quoted() + " is not a day. Correct it, or set 'columns' to " + line.name()
                                        + ":skip.");
            }
        }
        context.report().throwIfAny();
        columns.mark(read, dayColumn, "days");
        List<String> above = Stream.concat(lines.subList(0, top).stream(), titles.stream())
                .map(line -> Titles.textOf(line.contents().stream()))
                .toList();
        List<Integer> days = days(cells, new Titles(above, context.options()));
        int least = kind == DayRun.Kind.WEEKDAY ? 0 : Collections.min(days);
        for (int i = 0; i < read.size(); i++) {
            int first = days.get(2 * i) - least;
            int last = days.get(2 * i + 1) - least;
            if (last < first) {
                context.report().fault(cells.get(2 * i + 1), "This ends before it begins. Correct it.");
            }
            // A night ends on the next date, but is one shift.
            items.add(new Item(
                    read.get(i),
                    first,
                    last == first + 1 && !timesOf(read.get(i), end).isEmpty() ? first : last));
        }
        int count = items.stream().mapToInt(Item::last).max().orElseThrow() + 1;
        return switch (kind) {
            case DATE -> Period.from(cells.get(0), LocalDate.ofEpochDay(least), count);
            case WEEKDAY -> new Period(cells.get(0), DayRun.WEEK, null, DayOfWeek.MONDAY, null);
            case NUMBER -> new Period(cells.get(0), count, null, null, least);
        };
    }

    private int lastDay() {
        List<TableLine> body = columns.body();
        int last = IntStream.iterate(body.size() - 1, i -> i > 0, i -> i - 1)
                .filter(i -> isDay(body.get(i).content(dayColumn), kind, context))
                .findFirst()
                .orElse(0);
        context.budget().spend((long) body.size() - last);
        return body.get(last).index() + 1;
    }

    private List<Integer> days(List<TableCell> cells, Titles titles) {
        if (kind != DayRun.Kind.DATE) {
            List<DayLabel> labels =
                    cells.stream().map(cell -> context.label(cell.content())).toList();
            if (kind == DayRun.Kind.NUMBER) {
                return labels.stream().map(DayLabel::number).toList();
            }
            List<String> words =
                    labels.stream().map(DayLabel::weekday).distinct().toList();
            List<DayOfWeek> weekdays = CalendarWords.inOneLanguage(words);
            return IntStream.range(0, labels.size())
                    .mapToObj(i ->
                            weekdays.get(words.indexOf(labels.get(i).weekday())).getValue()
                                    - 1
                                    + i % 2 * (labels.get(i).span() - 1))
                    .map(day -> Math.min(day, DayRun.WEEK - 1))
                    .toList();
        }
        List<DateReader.Placed> placed = new ArrayList<>();
        for (TableCell cell : cells) {
            WrittenDate date = context.label(cell.content()).date();
            if (date == null) {
                throw InvalidFileException.at(cell, cell.quoted() + " is not a day. Correct it.");
            }
            placed.add(new DateReader.Placed(cell, date));
        }
        return new DateReader(context)
                .readSeries(placed, null, titles).stream()
                        .map(date -> (int) date.toEpochDay())
                        .toList();
    }
}
