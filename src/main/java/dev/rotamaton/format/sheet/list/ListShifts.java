package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DayCells;
import dev.rotamaton.format.sheet.column.Names;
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
import dev.rotamaton.rule.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns of a list that say what each line is, and reads them: a shift, its times, an absence or an offer. */
final class ListShifts {
    private static final int LONGEST_REASON = 30;

    private final Records records;
    private final Columns columns;
    private final List<TableLine> lines;
    private final SheetKind kind;
    private final IntPredicate countsLines;
    private final SheetContext context;
    private final Optional<Integer> end;

    /** The column whose heading says that people can work, or cannot. */
    private final Optional<Map.Entry<Integer, Boolean>> offers;

    /** The yes and no of that column, if it has them. */
    private final Optional<Ticks> answers;

    ListShifts(Records records, List<TableLine> lines, SheetKind kind, IntPredicate countsLines, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.lines = lines;
        this.kind = kind;
        this.countsLines = countsLines;
        this.context = context;
        this.end = records.endColumn();
        Optional<Map.Entry<Integer, Boolean>> headed = records.availability().filter(said -> kind == SheetKind.STAFF);
        this.answers = headed.flatMap(said -> Ticks.of(columns.values(said.getKey()).stream()));
        this.offers = headed.filter(said -> answers.isPresent()
                || said.getKey() == records.dayColumn()
                || columns.share(said.getKey(), text -> ClockSpan.ofSlot(text).isPresent()) > 0.5);
    }

    /** Takes the columns that plainly hold shifts or times. */
    void find() {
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
    }

    boolean areFound() {
        return columns.has(Heading.SHIFT) || columns.has(Heading.START) || offers.isPresent();
    }

    boolean standBesideDates() {
        return !records.timesOf(lines.get(0), end).isEmpty();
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
                    .filter(position -> shiftEvidence(position) >= 2 && mayHoldShifts(position))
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
        boolean serial = countsLines.test(shift)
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

    /** Unlike remarks, shifts stand in most lines; and beside a start and an end, a third time is a length. */
    private boolean mayHoldShifts(int position) {
        return columns.suggests(position, Heading.SHIFT)
                || ((3 * columns.values(position).size() > lines.size()
                                || columns.share(position, CodeWords::isAbsence) > 0.5)
                        && !(columns.has(Heading.END) && columns.share(position, ClockSpan::isTime) > 0.5));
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
    void findShiftAmongRest() {
        if (standBesideDates()) {
            return;
        }
        List<Integer> rest = columns.unread().stream()
                .filter(position -> columns.hint(position)
                                .filter(hint ->
                                        hint != Heading.SKILL && hint != Heading.TEAM && hint != Heading.ACTIVITY)
                                .isEmpty()
                        && !countsLines.test(position)
                        && mayHoldShifts(position))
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
        if (likely.size() > 1) {
            throw InvalidFileException.at(
                    columns.firstValue(likely.get(0)),
                    "columns",
                    "This is a list, but several of its columns could name the shifts. Set 'columns', as in "
                            + lines.get(0).nameAt(likely.get(0)) + ":shift.");
        } else if (likely.size() == 1) {
            columns.assume(Heading.SHIFT, likely.get(0));
        } else {
            context.question(
                    records.dayHeading(),
                    "codes",
                    "No column says what each line is, so all were read as " + Spelling.quoted(unnamed())
                            + ". Set 'codes' to give that another meaning.");
        }
    }

    String unnamed() {
        return kind == SheetKind.STAFF ? "leave" : Part.UNNAMED_SHIFT;
    }

    private static String availability(boolean can) {
        return (can ? Codes.Kind.AVAILABLE : Codes.Kind.UNAVAILABLE).toString();
    }

    /** The shift, or else its times, or else a word for an absence in any other column. */
    List<TableCell> codes(TableLine line, List<Integer> rest) {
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
