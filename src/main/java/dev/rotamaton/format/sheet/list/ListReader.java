package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.format.table.TableReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads who does what from a list. Its columns are told apart by what they hold, and by their headings in doubt. */
public final class ListReader {

    private final Columns columns;
    private final SheetContext context;
    private final SheetKind kind;
    private final Period period;
    private final List<ListDays.Item> items;
    private final List<TableLine> lines;
    private final ListPeople listPeople;
    private final ListShifts shifts;

    public ListReader(Records records, SheetKind kind, List<TableLine> titles, SheetContext context) {

        this.columns = records.columns();
        this.context = context;
        this.kind = kind;
        ListDays days = new ListDays(records, context);
        this.period = days.read(titles);
        this.items = days.items();
        this.lines = items.stream().map(ListDays.Item::line).toList();
        this.listPeople = new ListPeople(records, items, period, context);
        this.shifts = new ListShifts(records, lines, kind, listPeople::countsLines, context);
    }

    public Part read() {
        shifts.find();
        List<Integer> named = listPeople.find();
        boolean uncoded = !shifts.areFound();
        // Columns such as "first on call" and "second on call" are the shifts themselves, but "name 1" and "name 2" are
        // not.
        boolean byColumn = uncoded
                && kind == SheetKind.ROSTER
                && !shifts.standBesideDates()
                && named.size() > 1
                && named.stream()
                        .allMatch(position -> !columns.label(position).isBlank()
                                && columns.hint(position)
                                        .filter(People.HEADINGS::contains)
                                        .isEmpty());
        if (uncoded && !byColumn) {
            shifts.findShiftAmongRest();
        }
        People people = new People(columns, position -> false, context);
        Names names = new Names(
                named.stream().flatMap(position -> lines.stream().map(line -> line.content(position))), context);
        boolean listed = named.size() > 1
                || (named.size() == 1
                        && !columns.has(Heading.FIRST_NAME)
                        && !columns.has(Heading.LAST_NAME)
                        && !(columns.has(Heading.ID) && columns.has(Heading.NAME)));
        boolean grouped = named.size() == 1
                && columns.distinct(named.get(0))
                        == columns.values(named.get(0)).size()
                && (2 * columns.values(named.get(0)).size() <= lines.size()
                        || lines.stream()
                                .filter(line -> line.content(named.get(0)).isBlank())
                                .allMatch(line -> line.firstFilled().column() > named.get(0)));
        List<Integer> rest = columns.unread();
        Map<String, String> all = new LinkedHashMap<>();
        List<Part.Entry> entries = new ArrayList<>();
        List<String> ids = List.of();
        for (ListDays.Item item : items) {
            TableLine line = item.line();
            if (isVoid(line, rest)) {
                continue;
            }
            List<TableCell> ofLine = shifts.codes(line, rest);
            Map<String, List<TableCell>> own = new LinkedHashMap<>();
            if (listed) {
                named.forEach(position -> addNamed(line.cell(position), names, byColumn, ofLine, own));
            } else {
                (named.isEmpty() ? Optional.of(onlyPerson(line)) : people.id(line))
                        .ifPresent(id -> own.put(id, ofLine));
            }
            if (grouped && line.content(named.get(0)).isBlank()) {
                ids.forEach(id -> own.put(id, ofLine));
            }
            ids = List.copyOf(own.keySet());
            if (ids.isEmpty()) {
                context.question(
                        line.firstFilled(),
                        "columns",
                        "The line with " + line.firstFilled().cited() + " was skipped: it names nobody.");
            }
            own.forEach((id, codes) -> {
                all.merge(
                        id,
                        listed ? "" : people.name(line).orElse(""),
                        (first, later) -> first.isEmpty() ? later : first);
                context.budget().spend(10L * (item.last() - item.first() + 1));
                IntStream.rangeClosed(item.first(), isOneNight(item) ? item.first() : item.last())
                        .forEach(day -> codes.forEach(code -> entries.add(new Part.Entry(id, day, code))));
            });
        }
        if (all.isEmpty()) {
            throw InvalidFileException.at(
                    period.cell(),
                    "columns",
                    "This list names nobody. Add the names, or set 'columns' to say where they are.");
        }
        columns.mark(lines);
        columns.askAboutUnread();
        // The last night may end on a day that is no longer in the list.
        int days = items.stream()
                        .mapToInt(item -> isOneNight(item) ? item.first() : item.last())
                        .max()
                        .orElseThrow()
                + 1;
        return new Part(
                period.start() == null ? period : Period.from(period.cell(), period.start(), days),
                all.keySet(),
                all,
                !listed && people.hasNames() ? Set.of(Part.Trait.NAMED) : Set.of(),
                entries::stream);
    }

    /** The people under a heading such as "leave" have that, and not the shift of the line. */
    private void addNamed(
            TableCell cell, Names names, boolean byColumn, List<TableCell> ofLine, Map<String, List<TableCell>> own) {
        TableCell heading = columns.label(cell.column());
        List<TableCell> codes =
                byColumn || (!heading.isBlank() && CodeWords.isAbsence(heading.text())) ? List.of(heading) : ofLine;
        for (Names.Named one : names.in(cell)) {
            List<TableCell> all = own.computeIfAbsent(one.name(), unseen -> new ArrayList<>());
            codes.forEach(code -> all.add(one.or(code, code.text().equals(shifts.unnamed()))));
            if (codes.isEmpty() && !one.shift().isBlank()) {
                all.add(one.shift());
            }
        }
    }

    /** Where all sheets are read, each is named after its person. */
    private String onlyPerson(TableLine line) {
        return TableReader.EVERY_SHEET.equals(context.options().sheet()) ? Objects.toString(line.sheet(), "1") : "1";
    }

    /** It ends on the next date, no later in the day than it began. */
    private boolean isOneNight(ListDays.Item item) {
        List<ClockSpan> times = Stream.of(Heading.START, Heading.END)
                .flatMap(heading ->
                        ClockSpan.moment(context.timeIn(
                                        columns.cell(item.line(), heading).text()))
                                .stream())
                .toList();
        return kind == SheetKind.ROSTER
                && item.last() == item.first() + 1
                && times.size() == 2
                && times.get(1).start() <= times.get(0).start();
    }

    private boolean isVoid(TableLine line, List<Integer> rest) {
        Optional<TableCell> status = rest.stream()
                .map(line::cell)
                .filter(cell -> CodeWords.meansVoid(cell.text())
                        || ((CodeWords.isDenial(cell.text()) || cell.text().equalsIgnoreCase("n"))
                                && !CellValues.isNothing(cell.text())
                                && CodeWords.asksApproval(
                                        columns.label(cell.column()).text())))
                .findFirst();
        status.ifPresent(cell -> context.question(
                cell,
                "columns",
                "The line with " + cell.cited() + " was skipped. To read such lines, set 'columns' to "
                        + line.nameAt(cell.column()) + ":skip."));
        return status.isPresent();
    }
}
