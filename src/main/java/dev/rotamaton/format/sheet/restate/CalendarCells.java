package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A wall calendar has the number of a day and its entries in one cell. Each week becomes two lines. */
final class CalendarCells {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(\\d\\d?)(?:st|nd|rd|th|日)?(?:[\\s:.–-]++(.*))?");

    private CalendarCells() {}

    static Optional<List<TableLine>> split(Table table, SheetContext context) {
        if (table.head().stream()
                        .filter(line -> isWeek(line) && hasEntries(line, context))
                        .count()
                < 2) {
            return Optional.empty();
        }
        NewLines lines = new NewLines(context);
        for (TableLine line : table.lines()) {
            if (isWeek(line)) {
                lines.add(part(line, 1));
                lines.add(part(line, 2));
            } else {
                lines.add(line);
            }
        }
        return lines.all();
    }

    private static boolean isWeek(TableLine line) {
        List<Integer> numbers = part(line, 1).contents().stream()
                .flatMap(cell -> CellValues.whole(cell.text()).stream())
                .toList();
        return numbers.size() == line.filled().count()
                && numbers.size() <= Period.WEEK
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1
                                || (numbers.get(i) == 1 && numbers.get(i - 1) >= 28));
    }

    /** Unlike "1 March" or "1 Mon", which only name the day. */
    private static boolean hasEntries(TableLine line, SheetContext context) {
        return line.filled().count() >= Period.TELLING
                && part(line, 2).width() > 0
                && DayRun.in(line, context)
                        .filter(run -> run.sure() && run.size() == line.filled().count())
                        .isEmpty();
    }

    private static TableLine part(TableLine line, int group) {
        TableLine part = line.blank();
        for (int position : line.filled().limit(Period.WEEK + 1L).toArray()) {
            Matcher cell = NUMBERED.matcher(line.content(position).text());
            if (cell.matches()) {
                part = part.with(position, Content.of(Objects.toString(cell.group(group), "")));
            }
        }
        return part;
    }
}
