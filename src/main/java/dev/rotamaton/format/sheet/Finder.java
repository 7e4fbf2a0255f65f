package dev.rotamaton.format.sheet;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.grid.DayGrid;
import dev.rotamaton.format.sheet.header.DayHeader;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.header.HeaderSearch;
import dev.rotamaton.format.sheet.list.ListShape;
import dev.rotamaton.format.sheet.list.Records;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.restate.PlainTable;
import dev.rotamaton.format.sheet.restate.SideTables;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Decides by its content whether a table has its days across, down or in a list. */
final class Finder {
    private final PlainTable restated;
    private final Table table;
    private final SheetKind kind;
    private final SheetContext context;
    private final Optional<DayHeader> across;
    private final Optional<DayHeader> down;
    private final Optional<Records> list;

    Finder(Table written, SheetKind kind, SheetContext context) {
        this.restated = PlainTable.of(written, kind, context);
        this.table = restated.table();
        this.kind = kind;
        this.context = context;
        Layout given = restated.isList() || context.corrections().describesList()
                ? Layout.LIST
                : context.corrections().layout();
        List<TableLine> head = table.head();
        this.across = given == null || (given != Layout.LIST && !given.hasDaysDown())
                ? DayHeader.best(head, context)
                : Optional.empty();
        boolean settled = across.filter(header -> (header.days().kind() == DayRun.Kind.DATE
                                && header.days().size() >= Period.WEEK)
                        || (header.headed() && header.days().size() > 1))
                .isPresent();
        this.down = (given == null ? !settled : given.hasDaysDown()) && !head.isEmpty()
                ? DayHeader.best(TableLine.transposed(head), context)
                        .filter(header -> given != null || !countsPeople(header))
                : Optional.empty();
        boolean mayBeList = given == null
                ? !settled
                        && across.filter(header ->
                                        header.days().sure() && header.days().size() >= fewestToExcludeList(header))
                                .isEmpty()
                : given == Layout.LIST;
        this.list = mayBeList
                ? Records.find(table.lines(), context)
                        .filter(found -> given != null
                                || (new ListShape(found, context).isList(down.isPresent())
                                        && across.filter(DayHeader::headed).isEmpty()))
                : Optional.empty();
    }

    /** 0 if no days were found; otherwise more, the surer the table is. */
    int score() {
        int headings = (int) table.head().stream()
                .mapToLong(line -> line.filled()
                        .limit(Table.HEAD)
                        .filter(position -> Heading.of(line.content(position)).isPresent())
                        .count())
                .limit(3)
                .max()
                .orElse(0);
        int days = isBlankForm()
                ? 1
                : list.map(found -> found.spansYears()
                                ? 1
                                : 2
                                        * Math.min(
                                                Period.TELLING,
                                                found.columns().body().size()))
                        .orElse(Math.max(weight(across), weight(down)));
        return days == 0
                        || (table.head().stream().allMatch(line -> line.filled().count() < 2) && !isHeadedAcross())
                ? 0
                : days == 1 ? 1 : days + headings;
    }

    /** Such as the sheet from which each week's is copied. */
    private boolean isBlankForm() {
        return across.filter(header -> header.days().kind() == DayRun.Kind.WEEKDAY
                        && header.days().size() >= Period.TELLING
                        && !table.name().isEmpty())
                .filter(header -> table.head().stream()
                        .skip(header.last()
                                + (header.days().last() - header.days().first()
                                                >= 2 * header.days().size() - 2
                                        ? 2L
                                        : 1L))
                        .allMatch(line -> header.days().stops().stream()
                                .allMatch(stop -> line.content(stop.position()).isBlank())))
                .isPresent();
    }

    private boolean isHeadedAcross() {
        return across.filter(header -> header.days().size() > 1).isPresent();
    }

    /** Makes this the reading that counts: says how the table was restated, and fills the merged cells of a list. */
    void settle() {
        restated.notes().forEach(context::note);
        SideTables.report(restated.side(), context);
        list.filter(found -> !restated.isList())
                .ifPresent(found ->
                        table.fillMerges(found.columns().body().get(0).index() - 1, new BitSet(), context.budget()));
    }

    boolean isMadeList() {
        return restated.isList();
    }

    Optional<Records> list() {
        return list;
    }

    /** How many days the header has, if the table is a grid. */
    Optional<DayHeader> header() {
        return list.isPresent() ? Optional.empty() : isDown() ? down : across;
    }

    /** {@code titles} are the lines above the range that the planner has chosen. Throws if no days are found. */
    DayGrid grid(List<TableLine> titles) {
        Layout given = context.corrections().layout();
        boolean isDown = given == null ? isDown() : given.hasDaysDown();
        if (table.lines().isEmpty()) {
            throw InvalidFileException.of(
                    "The file, or its 'range', is empty. The table needs days, and a line for each person or shift.");
        }
        if (header().isEmpty() && context.corrections().start() == null) {
            throw noDays();
        }
        return new DayGrid(table, isDown, kind, titles, context);
    }

    private boolean isDown() {
        if (across.isEmpty() && down.isEmpty()) {
            return TableLine.transposed(table.head()).stream().limit(1).anyMatch(HeaderSearch::numbersWeeks);
        }
        return weight(down) - (down.filter(Finder::stampsAnswers).isPresent() ? 2 : 0) > weight(across);
    }

    /** A line of a list may hold a few dates or numbers in turn. */
    private static int fewestToExcludeList(DayHeader header) {
        return header.days().kind() != DayRun.Kind.WEEKDAY && header.first() > 0 && !header.headed()
                ? Period.TELLING
                : 3;
    }

    /** The answers to a form each have the time at which they came. */
    private static boolean stampsAnswers(DayHeader header) {
        return header.days().stops().stream()
                .allMatch(stop -> ClockSpan.isTime(stop.label().remark()));
    }

    private static int weight(Optional<DayHeader> header) {
        return header.map(DayHeader::weight).orElse(0);
    }

    /** Whether bare numbers down the side are likelier to count the people. */
    private boolean countsPeople(DayHeader header) {
        DayRun run = header.days();
        boolean bare = run.kind() == DayRun.Kind.NUMBER
                && header.weekdays() == null
                && !run.stops().get(0).label().counted();
        return bare
                && !header.headed()
                && (run.size() < 28
                        || Heading.suggestedBy(
                                        run.line().content(run.first() - 1).text())
                                .filter(Columns.KEYS::contains)
                                .isPresent());
    }

    private InvalidFileException noDays() {
        TableCell first = table.lines().get(0).firstFilled();
        String advice =
                " Head the days with dates, weekdays or numbers; or set 'start', and 'range' if need be, to read one day after the other.";
        return table.head().stream()
                .flatMap(line -> line.filled().mapToObj(line::cell))
                .filter(cell -> WrittenDate.isSerial(cell.text()))
                .findFirst()
                .map(cell -> InvalidFileException.at(cell, "start", cell.quoted() + WrittenDate.SERIAL_ADVICE + advice))
                .orElse(InvalidFileException.at(
                        first,
                        "start",
                        "No header with days was found in the first " + Table.HEAD + " lines, from " + first.quoted()
                                + " on." + advice));
    }
}
