package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the number of a week is all that dates a line, it becomes that week's days. */
final class WeekNumbers {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:\\p{L}{1,9}\\.? ?)?(5[0-3]|[0-4]?\\d)\\.?");

    /** Fewer, from about 1, are likelier the weeks of a month or a term. */
    private static final int MOST_OF_A_YEAR = 40;

    private WeekNumbers() {}

    static Optional<List<TableLine>> dated(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        for (int top = 0; top < Math.min(Period.TELLING, head.size() - 2); top++) {
            TableCell heading = head.get(top).firstFilled();
            List<TableLine> body = head.subList(top + 1, head.size());
            List<Integer> weeks = body.stream()
                    .flatMap(line -> number(line.content(heading.column())).stream())
                    .toList();
            if (CalendarWords.FOR_WEEK.contains(Words.letters(heading.text()))
                    && head.get(top).filled().count() > 1
                    && 4 * weeks.size() > 3 * body.size()
                    && Set.copyOf(weeks).size() == weeks.size()
                    && (weeks.get(0) > Period.TELLING || weeks.size() >= MOST_OF_A_YEAR)
                    && head.get(top).contents().stream()
                            .skip(heading.column() + 1L)
                            .noneMatch(label -> Heading.DAY.isSuggestedBy(label)
                                    || !context.label(label).isNone())
                    && body.get(0).contents().stream()
                            .noneMatch(cell -> context.label(cell).isPlainlyDay())) {
                boolean beginsBefore = weeks.get(0) >= 52 && weeks.size() >= MOST_OF_A_YEAR;
                return year(table, top, context)
                        .flatMap(year -> rewritten(table, heading, year - (beginsBefore ? 1 : 0), context));
            }
        }
        return Optional.empty();
    }

    private static Optional<Integer> number(Content cell) {
        Matcher week = NUMBER.matcher(cell.text());
        return week.matches()
                ? Optional.of(Integer.parseInt(week.group(1))).filter(number -> number > 0)
                : Optional.empty();
    }

    private static Optional<Integer> year(Table table, int top, SheetContext context) {
        List<String> titles = Stream.concat(
                        table.lines().stream().limit(top).map(line -> Titles.textOf(line.contents().stream())),
                        Stream.of(table.name()))
                .toList();
        return new Titles(titles, context.options())
                .year()
                .filter(year -> context.corrections().start() == null);
    }

    private static Optional<List<TableLine>> rewritten(
            Table table, TableCell heading, int firstYear, SheetContext context) {
        NewLines lines = new NewLines(context);
        int year = firstYear;
        int before = 0;
        for (TableLine line : table.lines()) {
            Optional<Integer> week =
                    number(line.content(heading.column())).filter(found -> line.index() > heading.row());
            if (week.isPresent()) {
                year += week.get() < before ? 1 : 0;
                before = week.get();
                LocalDate monday =
                        LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(before - 1L);
                lines.add(line.with(heading.column(), Content.of(monday + " to " + monday.plusDays(Period.WEEK - 1))));
            } else if (line.index() <= heading.row()
                    || line.filled().count() > 1
                    || !line.firstFilled().text().matches("20\\d\\d")) {
                lines.add(line);
            }
        }
        return lines.all();
    }
}
