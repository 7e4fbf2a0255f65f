package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Wording;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line whose cell lists several days, or the weekdays on which someone is off, becomes one for each day of work. */
final class ListedDays {
    private static final Pattern BETWEEN = Pattern.compile(" ?[,;&|+、\\n] ?|(?<=\\p{L}) ?/ ?| and ");

    private ListedDays() {}

    static Optional<List<TableLine>> spread(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        int top =
                (int) head.stream().takeWhile(line -> line.filled().count() < 2).count();
        if (top + 1 >= head.size()) {
            return Optional.empty();
        }
        List<TableLine> body = head.subList(top + 1, head.size());
        Columns columns =
                new Columns(List.of(head.get(top)), body, head.get(top).filled().limit(Table.HEAD), List.of(), context);
        List<Integer> ofDays = columns.unread().stream()
                .filter(position -> 2 * columns.values(position).size() > body.size()
                        && columns.share(
                                        position, text -> !daysIn(text, context).isEmpty())
                                > 0.8)
                .sorted(Comparator.comparing(position ->
                        CodeWords.mentionsOff(columns.label(position).text())))
                .toList();
        if (ofDays.isEmpty()
                || ofDays.stream()
                                .filter(position -> !CodeWords.mentionsOff(
                                        columns.label(position).text()))
                                .count()
                        > 1) {
            return Optional.empty();
        }
        int column = ofDays.get(0);
        boolean off = CodeWords.mentionsOff(columns.label(column).text());
        if (off
                ? ofDays.size() > 1
                        || columns.share(
                                        column,
                                        text -> context.label(Content.of(text)).date() != null)
                                > 0
                : columns.share(column, text -> daysIn(text, context).size() > 1) == 0) {
            return Optional.empty();
        }
        NewLines lines = new NewLines(context);
        for (TableLine line : table.lines()) {
            List<Content> days = line.index() > head.get(top).index()
                    ? daysIn(line.content(column).text(), context)
                    : List.of();
            if (days.isEmpty()) {
                lines.add(line);
            } else {
                (off ? allBut(days, context) : days).forEach(day -> lines.add(line.with(column, day)));
            }
        }
        return lines.all();
    }

    /** None unless the text is all days. */
    private static List<Content> daysIn(String text, SheetContext context) {
        DayLabel whole = context.label(Content.of(text));
        List<Content> pieces = BETWEEN.splitAsStream(text)
                .limit(context.limits().days())
                .map(Content::of)
                .toList();
        List<DayLabel> labels = pieces.stream().map(context::label).toList();
        if (labels.stream().allMatch(DayLabel::isPlainlyDay)
                && labels.stream().map(label -> label.date() == null).distinct().count() == 1) {
            return pieces;
        }
        return whole.isPlainlyDay() ? List.of(Content.of(text)) : List.of();
    }

    private static List<Content> allBut(List<Content> off, SheetContext context) {
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        off.stream()
                .map(context::label)
                .forEach(label -> CalendarWords.weekdays(label.weekday()).stream()
                        .limit(1)
                        .forEach(first ->
                                IntStream.range(0, label.span()).forEach(more -> days.remove(first.plus(more)))));
        return days.stream().map(day -> Content.of(Wording.weekday(day))).toList();
    }
}
