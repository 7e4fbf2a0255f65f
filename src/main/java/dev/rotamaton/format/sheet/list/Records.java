package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a line for each assignment, absence or demand, and a column that says on which day. */
public final class Records {

    public static final List<Heading> HEADINGS = List.of(
            Heading.ID,
            Heading.NAME,
            Heading.FIRST_NAME,
            Heading.LAST_NAME,
            Heading.SHIFT,
            Heading.SKILL,
            Heading.DAY,
            Heading.START,
            Heading.END,
            Heading.TOTAL,
            Heading.MIN,
            Heading.MAX,
            Heading.UNDER_WEIGHT,
            Heading.OVER_WEIGHT,
            Heading.WEIGHT);

    /** These date the line, and not the work. */
    private static final Set<String> OF_RECORDING = Words.listed("created, updated, modified, submitted");

    private final List<TableLine> lines;
    private final int top;
    private final int dayColumn;
    private final DayRun.Kind kind;
    private final Columns columns;
    private final SheetContext context;

    private Records(List<TableLine> lines, int top, int dayColumn, DayRun.Kind kind, SheetContext context) {
        this.lines = lines;
        this.top = top;
        this.dayColumn = dayColumn;
        this.kind = kind;
        this.context = context;
        List<TableLine> header = IntStream.iterate(top - 1, line -> line >= 0, line -> line - 1)
                .limit(3)
                .mapToObj(lines::get)
                .filter(line ->
                        !line.content(dayColumn).isBlank() && line.filled().count() > 1)
                .limit(1)
                .toList();
        this.columns = new Columns(
                header,
                lines.subList(top, lines.size()),
                Columns.across(lines).filter(position -> position != dayColumn),
                HEADINGS,
                context);
    }

    /** The column with the most different dates; or else one of weekdays, or of numbers that is headed as days. */
    public static Optional<Records> find(List<TableLine> lines, SheetContext context) {
        List<TableLine> head = lines.subList(0, Math.min(lines.size(), Table.HEAD));
        Records best = null;
        int bestScore = 0;
        for (int position : Columns.across(head).limit(Table.HEAD).toArray()) {
            for (DayRun.Kind kind : DayRun.Kind.values()) {
                List<Integer> rows = IntStream.range(0, head.size())
                        .filter(row -> isDay(head.get(row).content(position), kind, context)
                                && head.get(row).filled().count() > 1)
                        .boxed()
                        .toList();
                if (rows.isEmpty()) {
                    continue;
                }
                // A title may hold a date too.
                int top = rows.stream()
                        .filter(row -> row + 1 == head.size()
                                || rows.contains(row + 1)
                                || head.get(row + 1).content(position).isBlank())
                        .findFirst()
                        .orElse(rows.get(0));
                Content heading = top == 0 ? Content.BLANK : head.get(top - 1).content(position);
                Optional<Heading> given = context.roleOf(head.get(0).nameAt(position));
                boolean headed = Heading.DAY.isSuggestedBy(heading) || Heading.START.isSuggestedBy(heading);
                boolean opensRange = top > 0
                        && Heading.START.isSuggestedBy(heading)
                        && Heading.END.isSuggestedBy(head.get(top - 1).content(position + 1));
                long filled = head.stream()
                        .skip(top)
                        .filter(line -> !line.content(position).isBlank())
                        .count();
                int score = (given.filter(role -> role == Heading.DAY || role == Heading.START)
                                        .isPresent()
                                ? 100_000
                                : 0)
                        + (kind == DayRun.Kind.DATE && Collections.disjoint(Words.of(heading.text()), OF_RECORDING)
                                ? 10_000
                                : 0)
                        + (Heading.DAY.heads(heading) ? 2_000 : opensRange ? 1_500 : headed ? 1_000 : 0)
                        + (Heading.END.isSuggestedBy(heading) ? 0 : 1 + Table.HEAD - position);
                if (3L * rows.size() >= 2 * filled
                        && (kind != DayRun.Kind.NUMBER || Heading.DAY.heads(heading) || given.isPresent())
                        && score > bestScore) {
                    bestScore = score;
                    best = new Records(lines, top, position, kind, context);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    static boolean isDay(Content content, DayRun.Kind kind, SheetContext context) {
        DayLabel label = context.label(content);
        return switch (kind) {
            case DATE ->
                !label.ends().isEmpty()
                        || (label.date() != null
                                && (label.date().year() != null || !CellValues.isNumber(content.text())));
            case WEEKDAY -> label.date() == null && !label.counted() && label.isPlainlyDay();
            case NUMBER -> label.isNumber();
        };
    }

    int dayColumn() {
        return dayColumn;
    }

    DayRun.Kind kind() {
        return kind;
    }

    /** The titles and the header. */
    List<TableLine> above() {
        return lines.subList(0, top);
    }

    public Columns columns() {
        return columns;
    }

    boolean hasDates() {
        return kind == DayRun.Kind.DATE;
    }

    /** As the days on which people were born or taken on do. */
    public boolean spansYears() {
        return columns.body().stream()
                        .limit(Table.HEAD)
                        .flatMap(line -> Stream.ofNullable(
                                context.label(line.content(dayColumn)).date()))
                        .flatMap(date -> Stream.ofNullable(date.year()))
                        .distinct()
                        .count()
                > 3;
    }

    public TableCell dayHeading() {
        return columns.label(dayColumn);
    }

    /** The first column whose heading speaks of being available, and whether it says that people are. */
    Optional<Map.Entry<Integer, Boolean>> availability() {
        return Columns.across(columns.body())
                .boxed()
                .flatMap(position ->
                        CodeWords.availabilityIn(columns.label(position).text())
                                .map(can -> Map.entry(position, can))
                                .stream())
                .findFirst();
    }

    /** The column with the last day of each item, if there is one. */
    Optional<Integer> endColumn() {
        return Columns.across(columns.body())
                .boxed()
                .filter(position -> hasDates()
                        && position != dayColumn
                        && (columns.suggests(position, Heading.END)
                                || (position == dayColumn + 1
                                        && columns.hint(position).isEmpty())))
                .filter(position -> columns.share(
                                position,
                                text -> context.label(Content.of(text)).date() != null && !CellValues.isNumber(text))
                        > 0.5)
                .findFirst();
    }

    /** The times of day that stand beside the dates of an item, or nothing. */
    String timesOf(TableLine line, Optional<Integer> end) {
        String from = context.label(
                        line.content(columns.has(Heading.START) ? columns.position(Heading.START) : dayColumn))
                .remark();
        String to = end.map(position -> context.label(line.content(position)).remark())
                .orElse("");
        return ClockSpan.isTime(from) && ClockSpan.isTime(to) ? from + "-" + to : "";
    }
}
