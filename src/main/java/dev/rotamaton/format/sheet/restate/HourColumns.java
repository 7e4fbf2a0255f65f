package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A line for a person and a day with a column for each time of day becomes one line for each cell that is filled. */
final class HourColumns {
    private HourColumns() {}

    static boolean isHeader(TableLine line) {
        List<ClockSpan> times = hours(line)
                .mapToObj(position ->
                        ClockSpan.ofSlot(line.content(position).text()).orElseThrow())
                .toList();
        return times.size() >= Period.TELLING
                && IntStream.range(1, times.size())
                        .allMatch(i -> times.get(i - 1).leadsTo(times.get(i)));
    }

    private static IntStream hours(TableLine line) {
        return line.filled()
                .filter(position ->
                        ClockSpan.ofSlot(line.content(position).text()).isPresent());
    }

    static Optional<List<TableLine>> listed(Table table, SheetContext context) {
        Optional<TableLine> found = table.head().stream()
                .limit(Period.WEEK)
                .filter(HourColumns::isHeader)
                .findFirst();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        TableLine header = found.get();
        int top = table.lines().indexOf(header);
        List<TableLine> body = table.lines().subList(top + 1, table.lines().size());
        int[] hours = hours(header).toArray();
        Columns columns = new Columns(List.of(header), body, Columns.across(body), List.of(), context);
        Predicate<Integer> holdsDays = position ->
                columns.share(position, text -> context.label(Content.of(text)).isPlainlyDay()) > 0.8;
        Optional<Integer> day = columns.unread().stream().filter(holdsDays).findFirst();
        // Without other labels, it is a grid of days and times with names in its cells.
        if (day.isEmpty()
                || columns.unread().stream().noneMatch(position -> position < hours[0] && !holdsDays.test(position))) {
            return Optional.empty();
        }
        boolean holdsNames = holdNames(columns, day.get(), hours);
        NewLines lines = new NewLines(context);
        table.lines().subList(0, top).forEach(lines::add);
        Function<TableLine, TableLine> labels = line -> line.before(hours[0]).with(day.get(), line.content(day.get()));
        int who = holdsNames
                ? -1
                : IntStream.range(0, hours[0])
                        .boxed()
                        .filter(position -> !position.equals(day.get())
                                && !columns.values(position).isEmpty())
                        .findFirst()
                        .filter(position -> header.content(position).isBlank())
                        .orElse(-1);
        lines.add(labels.apply(header)
                .with(who, Content.of(Heading.ID.toString()))
                .with(hours[0], Content.of(Heading.SHIFT.toString()))
                .with(hours[1], holdsNames ? Content.of(Heading.NAME.toString()) : Content.BLANK));
        Content today = Content.BLANK;
        for (TableLine line : body) {
            today = line.content(day.get()).isBlank() ? today : line.content(day.get());
            TableLine own = labels.apply(line).with(day.get(), today);
            if (Heading.TOTAL.isSuggestedBy(line.firstFilled().content()) || countsPeople(line, hours)) {
                lines.add(line.blank().with(day.get(), today));
                continue;
            }
            int[] worked = IntStream.of(hours)
                    .filter(hour -> isWork(line.content(hour).text()))
                    .toArray();
            for (int hour : worked) {
                lines.add(own.with(hours[0], header.content(hour))
                        .with(hours[1], holdsNames ? line.content(hour) : Content.BLANK));
            }
            if (worked.length == 0 && !holdsNames) {
                lines.add(own.with(
                        hours[0],
                        IntStream.of(hours)
                                .mapToObj(line::content)
                                .filter(cell -> CodeWords.mayMeanLeave(cell.text()))
                                .findFirst()
                                .orElse(Content.BLANK)));
            }
        }
        return lines.all();
    }

    private static boolean countsPeople(TableLine line, int[] hours) {
        return IntStream.of(hours)
                        .allMatch(hour -> CellValues.isNumber(line.content(hour).text()))
                && IntStream.of(hours)
                        .anyMatch(hour ->
                                CellValues.whole(line.content(hour).text()).orElse(0) > 1);
    }

    private static boolean isWork(String text) {
        return !CodeWords.isAbsence(text) && !CodeWords.isDenial(text);
    }

    /** Several people may do one thing at a time, but nobody stands in two lines at once. */
    private static boolean holdNames(Columns columns, int day, int[] hours) {
        List<List<Object>> cells = columns.body().stream()
                .limit(Table.HEAD)
                .flatMap(line -> IntStream.of(hours)
                        .filter(hour -> isWork(line.content(hour).text()))
                        .mapToObj(hour -> List.<Object>of(line.content(day), hour, line.content(hour))))
                .toList();
        return Set.copyOf(cells).size() == cells.size()
                && IntStream.range(0, hours[0])
                        .noneMatch(position -> columns.suggests(position, Heading.ID, Heading.NAME))
                && IntStream.of(hours)
                        .allMatch(hour ->
                                columns.share(hour, text -> CodeWords.isMark(text) || CellValues.isNumber(text)) < 0.5);
    }
}
