package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.date.DayItem;
import dev.rotamaton.format.sheet.date.DayListParser;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads cells that list days, as the fields {@code dates}, {@code from} and {@code to}, or {@code weekdays}. */
public final class DayLists {
    private static final int WORK_PER_ITEM = 100;

    private final SheetContext context;
    private final Report report;
    private final DayListParser parser;
    private final DateReader dates;
    private final Map<Content, List<DayItem>> parsed = new HashMap<>();

    public DayLists(SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.parser = new DayListParser(context.budget());
        this.dates = new DateReader(context);
    }

    /** Every cell must be shown here before the first is read, since any may prove the order of day and month. */
    public void observe(TableCell cell) {
        items(cell).forEach(item -> item.dates().forEach(date -> dates.observe(cell, date)));
    }

    /** One object for each range, one for all single dates, and one for all weekdays. */
    public List<ObjectNode> read(TableCell cell) {
        List<ObjectNode> entries = new ArrayList<>();
        Set<LocalDate> singles = new TreeSet<>();
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (DayItem item : items(cell)) {
            if (item instanceof DayItem.Single single) {
                dates.read(cell, single.date()).ifPresent(singles::add);
            } else if (item instanceof DayItem.Range range) {
                range(cell, range.from(), cell, range.to()).ifPresent(entries::add);
            } else if (item instanceof DayItem.WithinMonth part) {
                dates.read(cell, part.to())
                        .flatMap(to -> between(cell, to.withDayOfMonth(1).plusDays(part.firstDay() - 1L), to))
                        .ifPresent(entries::add);
            } else {
                weekdays.addAll(((DayItem.Weekdays) item).days());
            }
        }
        addList(entries, "dates", singles.stream().map(LocalDate::toString).toList());
        addList(
                entries,
                "weekdays",
                weekdays.stream().map(day -> day.name().substring(0, 3)).toList());
        return entries;
    }

    /** A range whose ends have a cell each. */
    public Optional<ObjectNode> read(TableCell from, TableCell to) {
        Optional<WrittenDate> first = single(from);
        Optional<WrittenDate> last = single(to);
        return first.flatMap(start -> last.flatMap(end -> range(from, start, to, end)));
    }

    private Optional<WrittenDate> single(TableCell cell) {
        List<DayItem> items = items(cell);
        if (items.size() == 1 && items.get(0) instanceof DayItem.Single single) {
            return Optional.of(single.date());
        }
        if (cell.isBlank() || !items.isEmpty()) {
            report.fault(cell, "Give one date here: a range needs its first and its last day.");
        }
        return Optional.empty();
    }

    /** An end without a year takes it from the other, so that 28 Dec to 3 Jan runs into the new year. */
    private Optional<ObjectNode> range(TableCell fromCell, WrittenDate from, TableCell toCell, WrittenDate to) {
        if (from.year() == null && to.year() != null) {
            return dates.read(toCell, to)
                    .flatMap(end -> dates.readNear(fromCell, from, end.minusMonths(5))
                            .flatMap(start -> between(toCell, start, end)));
        }
        return dates.read(fromCell, from)
                .flatMap(start ->
                        dates.readNear(toCell, to, start.plusMonths(5)).flatMap(end -> between(toCell, start, end)));
    }

    private Optional<ObjectNode> between(TableCell cell, LocalDate from, LocalDate to) {
        if (from.isAfter(to)) {
            report.fault(cell, "This range ends on " + to + ", before it begins on " + from + ". Correct it.");
            return Optional.empty();
        }
        return Optional.of(JsonNodeFactory.instance
                .objectNode()
                .put("from", from.toString())
                .put("to", to.toString()));
    }

    private List<DayItem> items(TableCell cell) {
        if (CellValues.isNothing(cell.text()) || !new CellValues(report).isSound(cell)) {
            return List.of();
        }
        List<DayItem> items = parsed.get(cell.content());
        if (items == null) {
            List<String> unreadable = new ArrayList<>();
            items = cell.content().kind() == Content.Kind.NUMBER
                    ? List.of()
                    : parser.parse(cell.text(), unreadable::add);
            if (items.isEmpty() || !unreadable.isEmpty()) {
                report.fault(cell, advice(unreadable.isEmpty() ? cell.text() : unreadable.get(0)));
            } else {
                parsed.put(cell.content(), items);
            }
        }
        context.budget().spend((long) WORK_PER_ITEM * items.size());
        return items;
    }

    private static String advice(String piece) {
        return Spelling.quoted(piece)
                + (WrittenDate.isSerial(piece)
                        ? WrittenDate.SERIAL_ADVICE
                        : " is not a day. Write 2027-03-08, a range such as 2027-03-08 to 2027-03-12, or a weekday,"
                                + " with semicolons between them.");
    }

    private static void addList(List<ObjectNode> entries, String field, List<String> values) {
        if (!values.isEmpty()) {
            ObjectNode entry = JsonNodeFactory.instance.objectNode();
            values.forEach(entry.putArray(field)::add);
            entries.add(entry);
        }
    }
}
