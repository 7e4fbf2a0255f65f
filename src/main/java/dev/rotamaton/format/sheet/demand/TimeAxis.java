package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Shift;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The row or column that gives the times of day of a demand curve. The table is turned so that they run down.
 *
 * @param position where the times stand in each of the lines
 * @param times by the index of each line that has one
 */
public record TimeAxis(List<TableLine> lines, int position, Map<Integer, ClockSpan> times) {

    private static final int FEWEST = 3;
    private static final Set<String> FOR_TIME = Words.listed(
            "time, times, hour, hours, interval, slot, from, start, zeit, uhrzeit, stunde, heure, hora, ora, uur, tijd, 時間, 时间, 시간");

    /** Empty if the table is not a curve. */
    public static Optional<TimeAxis> find(Table table, SheetContext context) {
        Layout given = context.corrections().layout();
        boolean namesShifts = context.corrections().columns().containsValue(Heading.SHIFT)
                || table.head().stream()
                        .filter(line -> line.filled().count() > 1)
                        .flatMap(line -> line.contents().stream())
                        .anyMatch(Heading.SHIFT::isSuggestedBy);
        boolean hasFigures = table.head().stream()
                .flatMap(line -> line.contents().stream())
                .anyMatch(cell -> FigureReader.isFigure(cell.text()));
        if (given == null ? namesShifts || !hasFigures : given != Layout.CURVE) {
            return Optional.empty();
        }
        return Stream.concat(TableLine.transposed(table.head()).stream().limit(Table.HEAD), table.head().stream())
                .filter(line -> isAxis(line, context))
                .findFirst()
                .map(line -> of(
                        line.isColumn() ? table.lines() : context.transposed(table),
                        line.isColumn() ? line.index() : table.lines().indexOf(line),
                        context));
    }

    private static TimeAxis of(List<TableLine> lines, int position, SheetContext context) {
        List<Content> labels =
                lines.stream().map(line -> line.content(position)).toList();
        Map<Content, ClockSpan> spans = spans(labels, context);
        Map<Integer, ClockSpan> times = new HashMap<>();
        lines.forEach(line -> Optional.ofNullable(spans.get(line.content(position)))
                .ifPresent(span -> times.put(line.index(), span)));
        return new TimeAxis(lines, position, times);
    }

    private static boolean isAxis(TableLine line, SheetContext context) {
        Map<Content, ClockSpan> spans = spans(line.contents(), context);
        List<ClockSpan> inTurn = List.copyOf(spans.values());
        long steps = IntStream.range(1, inTurn.size())
                .filter(i -> inTurn.get(i - 1).leadsTo(inTurn.get(i)))
                .count();
        boolean told = context.corrections().layout() == Layout.CURVE;
        boolean headed = line.contents().stream()
                .anyMatch(cell -> !spans.containsKey(cell) && !Collections.disjoint(Words.of(cell.text()), FOR_TIME));
        // 8 and 8-9 may be figures too.
        boolean clocks = 2
                                * spans.keySet().stream()
                                        .filter(cell ->
                                                Figure.parse(cell.text()).isEmpty())
                                        .count()
                        >= spans.size()
                && !spans.isEmpty();
        boolean regular = steps >= FEWEST - 1 && 3 * steps >= 2L * (inTurn.size() - 1);
        SymbolReader symbols = new SymbolReader(context);
        return told
                ? !spans.isEmpty() && (clocks || headed || (regular && spans.size() >= Period.TELLING))
                : regular
                        && (clocks || headed)
                        && spans.keySet().stream().noneMatch(cell -> symbols.isShift(cell.text()));
    }

    /** In the order of their first cells. */
    private static Map<Content, ClockSpan> spans(List<Content> labels, SheetContext context) {
        Map<Content, ClockSpan> spans = new LinkedHashMap<>();
        int before = 0;
        for (Content label : labels.stream().distinct().toList()) {
            Optional<ClockSpan> span = span(label, context);
            if (span.isPresent()) {
                ClockSpan own =
                        context.label(label).date() == null ? span.get().after(before, label.text()) : span.get();
                before = own.start();
                spans.put(label, own);
            }
        }
        return spans;
    }

    /** A time alone ends where it starts. */
    private static Optional<ClockSpan> span(Content label, SheetContext context) {
        if (label.isBlank()) {
            return Optional.empty();
        }
        DayLabel day = context.label(label);
        return ClockSpan.parse(label.text())
                // 8:00-8:59 lasts an hour.
                .map(span -> span.end() % 5 == 4 ? new ClockSpan(span.start(), (span.end() + 1) % Shift.DAY) : span)
                .or(() -> ClockSpan.moment(label.text()))
                .or(() -> day.date() == null
                        ? Optional.empty()
                        : ClockSpan.moment(day.remark().isEmpty() ? "0:00" : day.remark()))
                .filter(span -> day.date() == null
                        || label.text().length() <= "00-00".length()
                        || !day.remark().isEmpty()
                        || label.kind() == Content.Kind.DATE
                        || label.text().contains(":"));
    }

    /** The lines that have a time. */
    public List<TableLine> slots() {
        return lines.stream().filter(line -> times.containsKey(line.index())).toList();
    }

    /** The same times, where each that names no end lasts until the next, and the last as long as the one before. */
    Map<Integer, ClockSpan> closed(Report report) {
        NavigableSet<Integer> starts =
                times.values().stream().map(ClockSpan::start).collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, Integer> lengths = new HashMap<>();
        starts.forEach(start -> lengths.put(
                start,
                new ClockSpan(start, Objects.requireNonNullElse(starts.higher(start), starts.first())).minutes()));
        int last = Collections.max(starts, Comparator.comparing(start -> lengths.getOrDefault(start, 0)));
        lengths.put(last, lengths.getOrDefault(Objects.requireNonNullElse(starts.lower(last), starts.last()), 0));
        Map<Integer, ClockSpan> closed = new HashMap<>(times);
        closed.replaceAll((line, span) -> span.isMoment()
                ? new ClockSpan(span.start(), (span.start() + lengths.getOrDefault(span.start(), 0)) % Shift.DAY)
                : span);
        if (!closed.equals(times) && (Set.copyOf(lengths.values()).size() > 1 || starts.size() == 1)) {
            report.question(
                    slots().get(0).cell(position),
                    "range",
                    "The times are not evenly spaced. Each figure was taken to hold until the next time. To say otherwise, write them as 08:00-09:00.");
        }
        return closed;
    }
}
