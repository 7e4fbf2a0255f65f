package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the figures of a demand curve, and gives each its time and the labels of its row and its column. */
final class CurveTable {
    record Point(TableCell figure, ClockSpan time, CurveLabels.About about) {}

    private static final int MOST_HEADER_LINES = 3;
    private static final int WORK_PER_FIGURE = 100;
    private static final Set<Heading> WEIGHTS = Set.of(Heading.WEIGHT, Heading.UNDER_WEIGHT, Heading.OVER_WEIGHT);

    private final TimeAxis axis;
    private final SheetContext context;
    private final Report report;
    private final CurveLabels labels;
    private final List<TableLine> slots;
    private final List<TableLine> above;
    private final Columns columns;
    private final Titles titles;
    private final Map<Integer, ClockSpan> times;

    CurveTable(Table table, TimeAxis axis, SheetContext context) {
        this.axis = axis;
        this.context = context;
        this.report = context.report();
        this.labels = new CurveLabels(context);
        this.slots = axis.slots();
        this.above = axis.lines().subList(0, axis.lines().indexOf(slots.get(0)));
        this.columns = new Columns(
                above.subList(Math.max(0, above.size() - 1), above.size()),
                slots,
                Columns.across(slots).filter(position -> position != axis.position()),
                List.of(),
                context);
        this.titles = new Titles(
                table.head().stream()
                        .limit(MOST_HEADER_LINES)
                        .map(line -> Titles.textOf(line.contents().stream()))
                        .toList(),
                context.options());
        Optional<Integer> ends = columns.unread().stream()
                .filter(position -> position == axis.position() + 1
                        && (columns.suggests(position, Heading.END)
                                || columns.share(position, ClockSpan::isTime) > 0.5))
                .findFirst();
        ends.ifPresent(columns::use);
        this.times = ends.map(this::until).orElseGet(() -> axis.closed(report));
    }

    private Map<Integer, ClockSpan> until(int position) {
        Map<Integer, ClockSpan> spans = new HashMap<>();
        for (TableLine line : slots) {
            TableCell end = line.cell(position);
            ClockSpan.moment(end.text())
                    .ifPresentOrElse(
                            time -> spans.put(
                                    line.index(),
                                    new ClockSpan(
                                            Objects.requireNonNull(axis.times().get(line.index()))
                                                    .start(),
                                            time.end())),
                            () -> report.fault(end, "Give the time at which these figures end, such as 09:00."));
        }
        report.throwIfAny();
        return spans;
    }

    /** What the name of its sheet says of all the figures. One that names a month or a week says nothing. */
    CurveLabels.About aboutSheet(String name) {
        List<String> words = Words.of(name);
        if (context.label(Content.of(name)).date() == null
                && words.stream()
                        .anyMatch(
                                word -> CalendarWords.isPlainlyMonth(word) || CalendarWords.FOR_WEEK.contains(word))) {
            return CurveLabels.About.NOTHING;
        }
        return labels.read(List.of(slots.get(0).cell(axis.position()).holding(name)), Optional.empty(), titles)
                .get(0);
    }

    List<Point> points() {
        List<Integer> figures = figureColumns();
        List<CurveLabels.About> ofColumns = aboutColumns(figures);
        List<CurveLabels.About> ofLines = aboutLines();
        reportOtherLines(figures);
        columns.mark(slots, axis.position(), Heading.START.toString());
        figures.forEach(position -> columns.mark(slots, position, "cells"));
        context.budget().spend((long) WORK_PER_FIGURE * figures.size() * slots.size());
        List<Point> points = new ArrayList<>();
        for (int line = 0; line < slots.size(); line++) {
            for (int column = 0; column < figures.size(); column++) {
                points.add(new Point(
                        slots.get(line).cell(figures.get(column)),
                        Objects.requireNonNull(times.get(slots.get(line).index())),
                        ofLines.get(line).and(ofColumns.get(column), report)));
            }
        }
        return points;
    }

    private List<Integer> figureColumns() {
        List<Integer> all = columns.unread().stream()
                .filter(position -> columns.hint(position)
                                .filter(hint -> WEIGHTS.contains(hint) || hint == Heading.REMARK)
                                .isEmpty()
                        && (columns.share(position, FigureReader::isFigure) > 0.5
                                || (position > axis.position()
                                        && !slots.get(0).isColumn()
                                        && !context.label(
                                                        columns.label(position).content())
                                                .isNone()
                                        && columns.hint(position).isEmpty())))
                .toList();
        List<Integer> parts = all.stream()
                .filter(position -> !Heading.TOTAL.heads(columns.label(position).content()))
                .toList();
        if (all.isEmpty()) {
            throw InvalidFileException.at(
                    slots.get(0).cell(axis.position()),
                    "range",
                    "No figures stand beside these times. Add how many people are needed.");
        }
        all.forEach(columns::use);
        all.stream()
                .filter(position -> !parts.isEmpty() && !parts.contains(position))
                .forEach(columns::noteSkipped);
        return parts.isEmpty() ? all : parts;
    }

    /** A heading over several columns stands in the first. One over all of them is a title, unless it is a day. */
    private List<CurveLabels.About> aboutColumns(List<Integer> figures) {
        List<CurveLabels.About> all = Collections.nCopies(figures.size(), CurveLabels.About.NOTHING);
        List<TableLine> skipped = new ArrayList<>();
        for (int i = 0; i < above.size(); i++) {
            TableLine line = above.get(i);
            List<TableCell> cells = figures.stream().map(line::cell).toList();
            List<TableCell> filled =
                    cells.stream().filter(cell -> !cell.isBlank()).toList();
            Optional<Heading> heading = context.roleOf(line.name()).or(() -> Heading.of(line.content(axis.position())));
            boolean adjoins =
                    line.isColumn() || above.get(above.size() - 1).index() - line.index() == above.size() - 1 - i;
            if (i >= above.size() - MOST_HEADER_LINES
                    && adjoins
                    && !filled.isEmpty()
                    && (filled.size() > 1
                            || heading.filter(Set.of(Heading.ACTIVITY, Heading.SKILL)::contains)
                                    .isPresent()
                            || isTelling(filled.get(0)))) {
                all = joined(
                        all,
                        labels.read(
                                i + 1 == above.size() && !line.isColumn() ? cells : carried(cells, heading),
                                heading,
                                titles));
            } else if (i + 1 < above.size()) {
                skipped.add(line);
            } else if (!filled.isEmpty()) {
                report.note("The figures under " + filled.get(0).cited() + " were taken to count everyone.");
            }
        }
        context.noteTitles(skipped);
        return all;
    }

    private boolean isTelling(TableCell label) {
        return !context.label(label.content()).isNone()
                || Heading.MIN.isSuggestedBy(label.content())
                || Heading.MAX.isSuggestedBy(label.content());
    }

    private List<CurveLabels.About> aboutLines() {
        List<CurveLabels.About> all = Collections.nCopies(slots.size(), CurveLabels.About.NOTHING);
        List<Integer> positions = new ArrayList<>(columns.unread());
        if (columns.share(
                        axis.position(),
                        text -> text.length() > "00.00-00".length()
                                && context.label(Content.of(text)).date() != null)
                == 1) {
            positions.add(axis.position());
        }
        for (int position : positions) {
            List<TableCell> cells =
                    slots.stream().map(line -> line.cell(position)).toList();
            Optional<Heading> heading = position == axis.position() ? Optional.empty() : columns.hint(position);
            boolean repeatsTimes = position != axis.position()
                    && slots.stream().allMatch(line -> line.content(position).equals(line.content(axis.position())));
            boolean title = columns.values(position).size() == 1
                    && heading.isEmpty()
                    && !isTelling(columns.firstValue(position));
            if (repeatsTimes || title || heading.equals(Optional.of(Heading.REMARK))) {
                columns.noteSkipped(position);
            } else {
                all = joined(all, labels.read(carried(cells, heading), heading, titles));
            }
        }
        return all;
    }

    /** A blank label goes on with the one before, except under a heading that it may well leave open. */
    private static List<TableCell> carried(List<TableCell> cells, Optional<Heading> heading) {
        boolean optional = heading.filter(kind -> kind == Heading.SKILL || WEIGHTS.contains(kind))
                .isPresent();
        List<TableCell> carried = new ArrayList<>();
        cells.forEach(cell -> carried.add(
                cell.isBlank() && !optional && !carried.isEmpty() ? carried.get(carried.size() - 1) : cell));
        return carried;
    }

    private List<CurveLabels.About> joined(List<CurveLabels.About> one, List<CurveLabels.About> other) {
        return IntStream.range(0, one.size())
                .mapToObj(i -> one.get(i).and(other.get(i), report))
                .toList();
    }

    /** Among the times, a line without one would leave a hole in the curve or change what follows it. */
    private void reportOtherLines(List<Integer> figures) {
        int last = slots.get(slots.size() - 1).index();
        for (TableLine line : axis.lines().subList(above.size(), axis.lines().size())) {
            if (times.containsKey(line.index())) {
                continue;
            }
            if (Heading.TOTAL.isSuggestedBy(line.content(axis.position()))) {
                context.noteSkipped(line, "it holds totals");
            } else if (line.index() > last
                    && figures.stream()
                            .noneMatch(position ->
                                    FigureReader.isFigure(line.content(position).text()))) {
                context.noteSkipped(line, "it has no time");
            } else if (line.index() > last
                    && line.content(axis.position()).text().matches("\\p{L}\\D*")) {
                context.question(
                        line.firstFilled(),
                        "columns",
                        "The line with " + line.firstFilled().cited() + " was skipped: it has no time.");
            } else {
                report.fault(
                        line.cell(axis.position()),
                        "columns",
                        "Write a time of day here, such as 08:00 or 08:00-09:00, or set 'columns' to " + line.name()
                                + ":skip.");
            }
        }
    }
}
