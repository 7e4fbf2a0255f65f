package dev.rotamaton.format.sheet.staff;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DayLists;
import dev.rotamaton.format.sheet.column.MonthLabel;
import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Shift;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads the leave, the unavailable days and the wishes on the lines of a table of staff. */
final class StaffDays {
    private static final List<Heading> OF_DAYS = List.of(
            Heading.LEAVE, Heading.LEAVE_FROM, Heading.LEAVE_TO, Heading.UNAVAILABLE, Heading.TIME_OFF, Heading.ON);
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::00)?");
    private static final Pattern NEGATED = Pattern.compile("(?is)(?:no|not|avoid) +(.+)");
    private static final int WORK_PER_SYMBOL = 20;

    private final Columns columns;
    private final SheetContext context;
    private final Report report;
    private final CellValues values;
    private final DayLists days;
    private final SymbolReader symbols;
    private final ArrayNode requests = JsonNodeFactory.instance.arrayNode();

    StaffDays(Columns columns, List<TableLine> lines, SheetContext context) {
        this.columns = columns;
        this.context = context;
        this.report = context.report();
        this.values = new CellValues(report);
        this.days = new DayLists(context);
        this.symbols = new SymbolReader(context);
        if (columns.has(Heading.LEAVE_FROM) != columns.has(Heading.LEAVE_TO)) {
            throw InvalidFileException.at(
                    columns.label(columns.has(Heading.LEAVE_FROM) ? Heading.LEAVE_FROM : Heading.LEAVE_TO),
                    "A range of leave needs two columns, headed \"leave from\" and \"leave to\".");
        }
        lines.forEach(
                line -> OF_DAYS.forEach(heading -> columns.cells(line, heading).forEach(days::observe)));
    }

    ArrayNode requests() {
        return requests;
    }

    void read(TableLine line, ObjectNode employee) {
        List<ObjectNode> leave = new ArrayList<>(daysOf(line, Heading.LEAVE));
        TableCell from = columns.cell(line, Heading.LEAVE_FROM);
        TableCell to = columns.cell(line, Heading.LEAVE_TO);
        if (!from.isBlank() || !to.isBlank()) {
            days.read(from, to).ifPresent(leave::add);
        }
        paidMinutes(line, leave.isEmpty()).ifPresent(paid -> leave.forEach(entry -> entry.put("paidMinutes", paid)));
        leave.forEach(entry -> employee.withArrayProperty("leave").add(entry));
        daysOf(line, Heading.UNAVAILABLE)
                .forEach(entry -> employee.withArrayProperty("unavailable").add(entry));
        readWishes(line, employee.path("id").asString());
    }

    private List<ObjectNode> daysOf(TableLine line, Heading heading) {
        return columns.cells(line, heading)
                .flatMap(cell -> days.read(cell).stream())
                .toList();
    }

    /** The planner may name several columns of days. Ranges of dates under the names of months are leave. */
    static void findFurtherColumns(Columns columns, SheetContext context) {
        for (int position : columns.unread()) {
            Optional<Heading> given = columns.given(position)
                    .filter(Set.of(Heading.LEAVE, Heading.UNAVAILABLE, Heading.TIME_OFF)::contains);
            given.ifPresent(heading -> columns.add(heading, position));
            if (columns.given(position).isEmpty()
                    && CodeWords.availabilityIn(columns.label(position).text()).equals(Optional.of(false))
                    && columns.share(position, text -> listsDays(text, context)) == 1) {
                columns.add(Heading.UNAVAILABLE, position);
            }
            if (columns.given(position).isEmpty()
                    && MonthLabel.of(columns.label(position).text()).isPresent()
                    && columns.share(
                                    position,
                                    text -> WrittenDate.parse(Words.plain(text)
                                                            .replaceFirst(".*-", "")
                                                            .strip())
                                                    .isPresent()
                                            && text.length() > "27.5".length())
                            == 1) {
                columns.add(Heading.LEAVE, position);
                context.note("The dates under the names of months were read as leave.");
            }
        }
    }

    private static boolean listsDays(String text, SheetContext context) {
        return Stream.of(text.split("[,;|]"))
                .map(String::strip)
                .allMatch(item -> CellValues.isNothing(item)
                        || context.label(Content.of(item)).isPlainlyDay());
    }

    private Optional<Integer> paidMinutes(TableLine line, boolean unused) {
        TableCell hours = columns.cell(line, Heading.PAID_HOURS);
        TableCell cell = hours.isBlank() ? columns.cell(line, Heading.PAID_MINUTES) : hours;
        if (cell.isBlank() || !values.isText(cell)) {
            return Optional.empty();
        }
        Matcher clock = CLOCK.matcher(cell.text());
        Optional<Double> minutes = clock.matches()
                ? Optional.of(Double.parseDouble(clock.group(1)) * 60 + Double.parseDouble(clock.group(2)))
                : CellValues.decimal(cell.text().replaceFirst(hours.isBlank() ? " ?min$" : " ?h(ours)?$", ""))
                        .map(number -> number.doubleValue() * (hours.isBlank() ? 1 : 60));
        if (minutes.isEmpty() || minutes.get() > Shift.DAY) {
            report.fault(cell, cell.quoted() + " is not the paid time of one day of leave, such as 7.5 hours or 7:30.");
        } else if (unused) {
            report.note("The paid time in " + cell.address() + " was skipped: its line has no leave.");
        }
        return minutes.map(paid -> (int) Math.round(paid));
    }

    private void readWishes(TableLine line, String id) {
        int before = requests.size();
        add(id, daysOf(line, Heading.TIME_OFF), "want", Set.of(context.options().off()));
        TableCell want = columns.cell(line, Heading.WANT);
        TableCell avoid = columns.cell(line, Heading.AVOID);
        TableCell on = columns.cell(line, Heading.ON);
        if (on.isBlank() != (want.isBlank() && avoid.isBlank())) {
            report.fault(
                    Stream.of(on, want, avoid)
                            .filter(cell -> !cell.isBlank())
                            .findFirst()
                            .orElseThrow(),
                    "A wish needs shifts under \"want\" or \"avoid\", and days under \"on\": dates, weekdays or"
                            + " \"always\". Days off go under \"time off\".");
            return;
        }
        List<String> wanted = values.list(want);
        // "no N, L" speaks against both.
        boolean negated =
                !wanted.isEmpty() && NEGATED.matcher(wanted.get(0)).matches() && !symbols.isShift(wanted.get(0));
        List<ObjectNode> when = days.read(on);
        add(id, when, negated ? "avoid" : "want", symbols(want, wanted, negated));
        add(id, when, "avoid", symbols(avoid, values.list(avoid), false));
        TableCell weight = columns.cell(line, Heading.WEIGHT);
        values.weight(weight).ifPresent(number -> {
            for (int i = before; i < requests.size(); i++) {
                ((ObjectNode) requests.get(i)).put("weight", number);
            }
            if (requests.size() == before) {
                report.note("The weight in " + weight.address() + " was skipped: its line has no wish.");
            }
        });
    }

    private Set<String> symbols(TableCell cell, List<String> typed, boolean negated) {
        Set<String> found = new LinkedHashSet<>();
        for (String item : typed) {
            context.budget().spend(WORK_PER_SYMBOL);
            String text = negated ? NEGATED.matcher(item).replaceFirst("$1") : item;
            boolean off = !symbols.knowsShifts() && CodeWords.meansOff(text);
            symbols.symbol(cell, off ? context.options().off() : text).ifPresent(found::add);
        }
        return found;
    }

    private void add(String id, List<ObjectNode> when, String kind, Set<String> shifts) {
        ArrayNode list = requests.arrayNode();
        shifts.forEach(list::add);
        for (ObjectNode entry : shifts.isEmpty() ? List.<ObjectNode>of() : when) {
            ObjectNode request = requests.addObject().put("employee", id);
            request.setAll(entry);
            request.set(kind, list.size() == 1 ? list.get(0) : list);
        }
    }
}
