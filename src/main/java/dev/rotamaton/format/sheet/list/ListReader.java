package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DayCells;
import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.plan.Codes;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.format.table.TableReader;
import dev.rotamaton.rule.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads who does what from a list. Its columns are told apart by what they hold, and by their headings in doubt. */
public final class ListReader {
    private static final int LONGEST_REASON = 30;

    private final Records records;
    private final Columns columns;
    private final SheetContext context;
    private final SheetKind kind;
    private final Period period;
    private final List<ListDays.Item> items;
    private final List<TableLine> lines;
    private final ListPeople listPeople;
    private final Optional<Integer> end;

    /** The column whose heading says that people can work, or cannot; and its yes and no, if it has them. */
    private final Optional<Map.Entry<Integer, Boolean>> offers;

    private final Optional<Ticks> answers;

    public ListReader(Records records, SheetKind kind, List<TableLine> titles, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.context = context;
        this.kind = kind;
        ListDays days = new ListDays(records, context);
        this.period = days.read(titles);
        this.items = days.items();
        this.lines = items.stream().map(ListDays.Item::line).toList();
        this.listPeople = new ListPeople(records, items, period, context);
        this.end = records.endColumn();
        Optional<Map.Entry<Integer, Boolean>> headed = records.availability().filter(said -> kind == SheetKind.STAFF);
        this.answers = headed.flatMap(said -> Ticks.of(columns.values(said.getKey()).stream()));
        this.offers = headed.filter(said -> answers.isPresent()
                || said.getKey() == records.dayColumn()
                || columns.share(said.getKey(), text -> ClockSpan.ofSlot(text).isPresent()) > 0.5);
    }

    public Part read() {
        offers.ifPresent(said -> {
            columns.use(said.getKey());
            context.question(
                    columns.label(said.getKey()),
                    "codes",
                    "Each line was read as saying whether someone can work on that day, whatever the shift or time.");
        });
        findTimes();
        findShift();
        weighShiftAgainstTimes();
        List<Integer> named = listPeople.find();
        boolean uncoded = !columns.has(Heading.SHIFT) && !columns.has(Heading.START);
        // Columns such as "first on call" and "second on call" are the shifts themselves, but "name 1" and "name 2" are
        // not.
        boolean byColumn = uncoded
                && kind == SheetKind.ROSTER
                && records.timesOf(lines.get(0), end).isEmpty()
                && named.size() > 1
                && named.stream()
                        .allMatch(position -> !columns.label(position).isBlank()
                                && columns.hint(position)
                                        .filter(People.HEADINGS::contains)
                                        .isEmpty());
        if (uncoded && !byColumn && offers.isEmpty()) {
            findShiftAmongRest();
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
            List<TableCell> ofLine = codes(line, rest);
            Map<String, List<TableCell>> own = new LinkedHashMap<>();
            if (listed) {
                for (int position : named) {
                    for (Names.Named one : names.in(line.cell(position))) {
                        (byColumn
                                                || CodeWords.isAbsence(columns.label(position)
                                                                .text())
                                                        && !columns.label(position)
                                                                .isBlank()
                                        ? List.of(columns.label(position))
                                        : ofLine.isEmpty() && !one.shift().isBlank() ? List.of(one.shift()) : ofLine)
                                .forEach(code -> own.computeIfAbsent(one.name(), unseen -> new ArrayList<>())
                                        .add(one.or(code, code.text().equals(unnamed()))));
                        own.putIfAbsent(one.name(), new ArrayList<>());
                    }
                }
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

    private void findTimes() {
        for (Heading heading : List.of(Heading.START, Heading.END)) {
            Optional<Integer> times = columns.unread().stream()
                    .filter(position -> columns.share(position, text -> ClockSpan.isTime(context.timeIn(text))) > 0.5
                            || (columns.suggests(position, heading)
                                    && columns.share(position, CellValues::isNumber) > 0.5))
                    .filter(position -> columns.hint(position)
                            .filter(hint -> hint != heading && hint != Heading.SHIFT)
                            .isEmpty())
                    .max(Comparator.comparing(position -> columns.suggests(position, heading)));
            times.filter(position -> !columns.has(heading)).ifPresent(position -> columns.assume(heading, position));
        }
    }

    private void findShift() {
        if (!columns.has(Heading.SHIFT)) {
            columns.unread().stream()
                    .filter(position -> shiftEvidence(position) >= 2)
                    .max(Comparator.comparingDouble(this::shiftEvidence))
                    .ifPresent(position -> columns.assume(Heading.SHIFT, position));
        }
    }

    /** Shifts stand for their times. Numbers that do not are likelier posts, and codes that never recur count the lines. */
    private void weighShiftAgainstTimes() {
        int shift = columns.position(Heading.SHIFT);
        if (shift < 0 || !columns.has(Heading.START) || columns.given(shift).isPresent() || kind == SheetKind.STAFF) {
            return;
        }
        boolean serial = listPeople.countsLines(shift)
                && lines.size() > Period.WEEK
                && context.options().shifts().isEmpty();
        long timings = lines.stream()
                .filter(line -> !line.content(shift).isBlank())
                .map(line -> List.of(
                        line.content(shift).text(),
                        context.timeIn(columns.cell(line, Heading.START).text())))
                .distinct()
                .count();
        if (!serial
                && timings
                        == lines.stream()
                                .map(line -> line.content(shift))
                                .filter(cell -> !cell.isBlank())
                                .distinct()
                                .count()) {
            return;
        }
        boolean posts = columns.share(shift, CellValues::isNumber) == 1
                && context.options().shifts().isEmpty();
        if (serial || posts) {
            columns.release(Heading.SHIFT);
            columns.use(shift);
            context.question(
                    columns.label(shift),
                    "columns",
                    columns.named(shift)
                            + " was skipped for the times, which it does not stand for. To read it, set 'columns' to "
                            + lines.get(0).nameAt(shift) + ":shift.");
        } else {
            context.question(
                    columns.label(shift),
                    "columns",
                    columns.named(shift)
                            + " gave the shifts, though lines of one shift differ in their times. To read the times, set 'columns' to "
                            + lines.get(0).nameAt(shift) + ":skip.");
        }
    }

    private double shiftEvidence(int position) {
        boolean serial = lines.size() > Period.WEEK && columns.distinct(position) == lines.size();
        return (columns.suggests(position, Heading.SHIFT)
                        ? 3
                        : columns.hint(position).isPresent() ? -3 : 0)
                + (serial ? -4 : 0)
                + (explainsBlankTimes(position) ? 2 : 0)
                + 4
                        * columns.share(
                                position,
                                text -> context.isLikeShift(text)
                                        || (CodeWords.isAbsence(text) && !text.equals("0"))
                                        || (kind == SheetKind.STAFF
                                                && text.length() <= LONGEST_REASON
                                                && CodeWords.mentionsLeave(text)
                                                && columns.distinct(position) <= Period.WEEK));
    }

    /** Whether the lines without times have values of their own in it, again and again, as codes for days off do. */
    private boolean explainsBlankTimes(int position) {
        Map<Boolean, List<Content>> byTimes = lines.stream()
                .collect(Collectors.partitioningBy(
                        line -> columns.cell(line, Heading.START).isBlank(),
                        Collectors.mapping(line -> line.content(position), Collectors.toList())));
        List<Content> untimed = byTimes.getOrDefault(true, List.of());
        Set<Content> timed = Set.copyOf(byTimes.getOrDefault(false, List.of()));
        return !timed.isEmpty()
                && untimed.size() >= 3 * Math.max(1, Set.copyOf(untimed).size())
                && 5
                                * untimed.stream()
                                        .filter(code -> code.isBlank() || timed.contains(code))
                                        .count()
                        < untimed.size();
    }

    /** Short codes are taken for the shifts. Among columns of longer words, the planner must choose. */
    private void findShiftAmongRest() {
        List<Integer> rest = columns.unread().stream()
                .filter(position -> columns.hint(position)
                                .filter(hint ->
                                        hint != Heading.SKILL && hint != Heading.TEAM && hint != Heading.ACTIVITY)
                                .isEmpty()
                        && !listPeople.countsLines(position))
                .toList();
        List<Integer> brief = rest.stream()
                .filter(position -> columns.hint(position).isEmpty()
                        && columns.share(
                                        position,
                                        text -> text.length() <= 3
                                                && !CellValues.isNumber(text)
                                                && !Names.isVacant(text))
                                > 0.8)
                .toList();
        List<Integer> likely = brief.isEmpty()
                ? rest.stream()
                        .filter(position -> columns.share(position, CellValues::isNumber) < 0.5
                                || (rest.size() == 1 && kind == SheetKind.ROSTER))
                        .toList()
                : brief;
        if (kind == SheetKind.STAFF
                && (likely.size() != 1
                        || columns.hint(likely.get(0)).isPresent()
                        || columns.share(likely.get(0), text -> text.length() > 12) > 0.3)) {
            likely = List.of();
        }
        if (likely.size() > 1 && records.timesOf(lines.get(0), end).isEmpty()) {
            throw InvalidFileException.at(
                    columns.firstValue(likely.get(0)),
                    "columns",
                    "This is a list, but several of its columns could name the shifts. Set 'columns', as in "
                            + lines.get(0).nameAt(likely.get(0)) + ":shift.");
        } else if (likely.size() == 1 && records.timesOf(lines.get(0), end).isEmpty()) {
            columns.assume(Heading.SHIFT, likely.get(0));
        } else if (records.timesOf(lines.get(0), end).isEmpty()) {
            context.question(
                    records.dayHeading(),
                    "codes",
                    "No column says what each line is, so all were read as " + Spelling.quoted(unnamed())
                            + ". Set 'codes' to give that another meaning.");
        }
    }

    private String unnamed() {
        return kind == SheetKind.STAFF ? "leave" : Part.UNNAMED_SHIFT;
    }

    private static String availability(boolean can) {
        return (can ? Codes.Kind.AVAILABLE : Codes.Kind.UNAVAILABLE).toString();
    }

    /** The shift, or else its times, or else a word for an absence in any other column. */
    private List<TableCell> codes(TableLine line, List<Integer> rest) {
        if (offers.isPresent()) {
            TableCell answer = line.cell(offers.get().getKey());
            boolean can = offers.get().getValue();
            return answer.isBlank()
                    ? List.of()
                    : List.of(answer.holding(availability(can
                            != answers.filter(ticks -> ticks.denies(answer.text()))
                                    .isPresent())));
        }
        TableCell shift = columns.cell(line, Heading.SHIFT);
        List<TableCell> clocks = Stream.of(Heading.START, Heading.END)
                .map(heading -> columns.cell(line, heading))
                .map(cell -> cell.holding(context.timeIn(cell.text())))
                .toList();
        String beside = records.timesOf(line, end);
        List<TableCell> times = beside.isEmpty() || kind == SheetKind.STAFF
                ? DayCells.codes(clocks, false, context.options(), dropped -> {})
                : List.of(line.firstFilled().holding(beside));
        Optional<TableCell> absence = rest.stream()
                .map(line::cell)
                .filter(cell -> CodeWords.mayMeanLeave(cell.text()))
                .findFirst();
        if (absence.isPresent() && !shift.isBlank() && CodeWords.meansOff(shift.text())) {
            return List.of(absence.get());
        }
        if (!shift.isBlank()) {
            if (kind == SheetKind.STAFF
                    && CodeWords.mentionsLeave(columns.label(Heading.SHIFT).text())) {
                // Under "leave type", every word is a kind of leave.
                context.legend().putIfAbsent(Corrections.key(shift.text()), unnamed());
            }
            times.stream()
                    .filter(cell -> ClockSpan.parse(cell.text()).isPresent())
                    .forEach(cell -> context.legend().putIfAbsent(Corrections.key(shift.text()), cell.text()));
            return List.of(shift);
        }
        if (!times.isEmpty()) {
            return times;
        }

        boolean coded = columns.has(Heading.SHIFT) || columns.has(Heading.START);
        return absence
                .or(() -> coded && kind != SheetKind.STAFF
                        ? Optional.empty()
                        : Optional.of(line.firstFilled().holding(unnamed())))
                .stream()
                .toList();
    }
}
