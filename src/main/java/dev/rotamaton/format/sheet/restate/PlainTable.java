package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.header.DayHeader;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A table in the form that the readers know. Its cells keep their addresses, so several of its lines may share one.
 *
 * @param isList whether it was made a list, so that its layout is not in doubt
 * @param notes what was done to it
 * @param side what was cut off as a table at its side
 */
public record PlainTable(Table table, boolean isList, List<String> notes, List<TableLine> side) {

    public static PlainTable of(Table table, SheetKind kind, SheetContext context) {
        PlainTable restated = new PlainTable(table, false, List.of(), new ArrayList<>())
                .then(
                        DateRanges::joined,
                        false,
                        "A cell was read as holding from the first to the last day above it.",
                        context)
                .then(
                        HalfMonths::stacked,
                        false,
                        "The second row of each person was read as the second half of the month.",
                        context)
                .then(
                        WeekNumbers::dated,
                        false,
                        "The numbers of weeks were read as those of ISO 8601, from Monday to Sunday.",
                        context);
        boolean hasDaysAcross = DayHeader.best(restated.table.head(), context)
                .filter(header -> header.days().size() > 2
                        || (header.headed() && header.days().size() > 1))
                .isPresent();
        if (hasDaysAcross) {
            return restated.then(
                    CalendarCells::split, false, "The number that opens a cell was read as its day.", context);
        }
        restated = new PlainTable(
                        SideTables.cut(restated.table, context, restated.side::add),
                        false,
                        restated.notes,
                        restated.side)
                .then(MonthBands::joined, false, "The numbers under the names of months were read as dates.", context)
                .then(DateParts::joined, false, "The columns of months and days were read as dates.", context);
        Layout given = context.corrections().layout();
        if (given != null && given != Layout.LIST) {
            return restated;
        }
        restated = restated.then(DaySections::listed, true, "Each line was read as one of the day above it.", context);
        if (kind == SheetKind.STAFF) {
            restated = restated.then(
                    SeveralPeriods::listed,
                    true,
                    "Each pair of dates on a line was read as a period of leave.",
                    context);
        } else {
            restated = restated.then(
                    ListedDays::spread,
                    true,
                    "A line holds on each day that it lists, or on all but its days off.",
                    context);
        }
        return kind == SheetKind.ROSTER
                ? restated.then(HourColumns::listed, true, "A filled cell under a time was read as work then.", context)
                : restated;
    }

    private PlainTable then(
            BiFunction<Table, SheetContext, Optional<List<TableLine>>> step,
            boolean lists,
            String note,
            SheetContext context) {
        return step.apply(table, context)
                .map(lines -> new PlainTable(
                        new Table(table.name(), lines, table.merges(), false),
                        isList || lists,
                        Stream.concat(notes.stream(), Stream.of(note)).toList(),
                        side))
                .orElse(this);
    }
}
