package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DateReader;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads on which days each line of a list holds. */
public final class ListDays {
    /** Its days count from the first day of the list. */
    public record Item(TableLine line, int first, int last) {}

    private static final int WORK_PER_LINE = 100;
    private static final Set<String> FOR_RETURN =
            Words.listed("return, back, resume, retorno, retour, regreso, rientro, zuruck");

    private final List<Item> items = new ArrayList<>();
    private final Records records;
    private final Columns columns;
    private final int dayColumn;
    private final DayRun.Kind kind;
    private final SheetContext context;

    public ListDays(Records records, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.dayColumn = records.dayColumn();
        this.kind = records.kind();
        this.context = context;
    }

    public List<Item> items() {
        return items;
    }

    /** Reads the days into {@link #items}. A line without one goes on with the day above. */
    public Period read(List<TableLine> titles) {
        Optional<Integer> end = records.endColumn();
        end.ifPresent(position -> {
            Stream.of(Heading.END, Heading.START)
                    .filter(heading -> columns.position(heading) == position)
                    .forEach(columns::release);
            columns.use(position);
            columns.mark(columns.body(), position, "days");
        });
        columns.unread().stream()
                .filter(position ->
                        columns.share(position, text -> Records.isDay(Content.of(text), DayRun.Kind.WEEKDAY, context))
                                > 0.9)
                .forEach(columns::use);
        context.noteTitles(
                records.above().subList(0, Math.max(0, records.above().size() - 1)));
        if (context.corrections().layout() == null) {
            context.report().assume("layout", Layout.LIST.toString());
            context.note("The layout was read as a list, with its days under "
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
            if (continues || Records.isDay(cell.content(), kind, context)) {
                named = continues ? named : cell;
                List<String> ends = context.label(named.content()).ends();
                TableCell first = ends.isEmpty() ? named : named.holding(ends.get(0));
                read.add(line);
                cells.add(first);
                cells.add(end.map(line::cell)
                        .filter(last -> !CellValues.isNothing(last.text()))
                        .orElse(ends.isEmpty() ? named : named.holding(ends.get(1))));
            } else if (cell.isBlank()
                    || cell.content().equals(records.dayHeading().content())
                    || Heading.TOTAL.isSuggestedBy(cell.content())
                    || line.filled().count() == 1
                    || line.index() > lastDay()) {
                context.question(
                        line.firstFilled(),
                        "range",
                        "The line with " + line.firstFilled().cited() + " was skipped: it has no day.");
            } else {
                context.fault(
                        cell,
                        "columns",
                        cell.quoted() + " is not a day. Correct it, or set 'columns' to " + line.name() + ":skip.");
            }
        }
        context.report().throwIfAny();
        columns.mark(read, dayColumn, "days");
        List<String> above = Stream.concat(records.above().stream(), titles.stream())
                .map(line -> Titles.textOf(line.contents().stream()))
                .toList();
        List<Integer> days = days(cells, new Titles(above, context.options()));
        Optional<TableCell> back =
                end.map(columns::label).filter(label -> !Collections.disjoint(Words.of(label.text()), FOR_RETURN));
        back.ifPresent(label -> context.question(
                label,
                "columns",
                "Each absence was taken to end on the day before that under " + label.cited()
                        + ". If not, head the column \"to\"."));
        boolean returns = back.isPresent();
        int least = kind == DayRun.Kind.WEEKDAY ? 0 : Collections.min(days);
        for (int i = 0; i < read.size(); i++) {
            int first = days.get(2 * i) - least;
            int last = days.get(2 * i + 1) - least;
            last -= returns && last > first ? 1 : 0;
            if (last < first) {
                context.report().fault(cells.get(2 * i + 1), "This ends before it begins. Correct it.");
            }
            // A night ends on the next date, but is one shift.
            items.add(new Item(
                    read.get(i),
                    first,
                    last == first + 1 && !records.timesOf(read.get(i), end).isEmpty() ? first : last));
        }
        int count = items.stream().mapToInt(Item::last).max().orElseThrow() + 1;
        return switch (kind) {
            case DATE -> Period.from(cells.get(0), LocalDate.ofEpochDay(least), count);
            case WEEKDAY -> new Period(cells.get(0), Period.WEEK, null, DayOfWeek.MONDAY, null);
            case NUMBER -> new Period(cells.get(0), count, null, null, least);
        };
    }

    private int lastDay() {
        List<TableLine> body = columns.body();
        int last = IntStream.iterate(body.size() - 1, i -> i > 0, i -> i - 1)
                .filter(i -> Records.isDay(body.get(i).content(dayColumn), kind, context))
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
                    .map(day -> Math.min(day, Period.WEEK - 1))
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
