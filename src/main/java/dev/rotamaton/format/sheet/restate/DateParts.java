package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.MonthLabel;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Joins a column of days of the month with those of their months and years. A blank month is the one above. */
final class DateParts {
    private DateParts() {}

    static Optional<List<TableLine>> joined(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        for (int top = 0; top < Math.min(Period.TELLING, head.size() - 1); top++) {
            if (head.get(top).filled().count() < 2) {
                continue;
            }
            List<TableLine> body = head.subList(top + 1, head.size());
            Columns columns = new Columns(
                    List.of(head.get(top)), body, Columns.across(head).limit(Table.HEAD), List.of(), context);
            Optional<Integer> day = find(
                    columns,
                    position -> columns.suggests(position, Heading.DAY)
                            || (position > 0
                                    && columns.label(position).isBlank()
                                    && columns.distinct(position) > Period.WEEK),
                    "[0-3]?\\d日?");
            Optional<Integer> month = columns.unread().stream()
                    .filter(position -> columns.share(
                                            position,
                                            text -> monthOf(text, columns.label(position))
                                                    .isPresent())
                                    > 0.9
                            && 2 * columns.distinct(position) <= body.size())
                    .findFirst();
            if (day.isPresent()
                    && month.isPresent()
                    && !day.equals(month)
                    && !hasDates(columns, month.get(), context)) {
                int year = find(columns, position -> columns.distinct(position) <= 2, "20\\d\\d")
                        .orElse(-1);
                return rewritten(table.lines(), columns.label(month.get()), day.get(), year, context);
            }
        }
        return Optional.empty();
    }

    private static Optional<Integer> find(Columns columns, Predicate<Integer> test, String form) {
        return columns.unread().stream()
                .filter(test)
                .filter(position -> columns.share(position, text -> text.matches(form)) > 0.9)
                .findFirst();
    }

    private static boolean hasDates(Columns columns, int month, SheetContext context) {
        return columns.unread().stream()
                .anyMatch(position -> position != month
                        && columns.suggests(position, Heading.DAY)
                        && columns.share(
                                        position,
                                        text -> context.label(Content.of(text)).date() != null)
                                > 0.5);
    }

    private static Optional<MonthLabel> monthOf(String text, TableCell heading) {
        return MonthLabel.of(
                text.matches("\\d\\d?") && CalendarWords.isWordForMonth(Words.letters(heading.text()))
                        ? text + "月"
                        : text);
    }

    private static Optional<List<TableLine>> rewritten(
            List<TableLine> all, TableCell months, int days, int years, SheetContext context) {
        NewLines lines = new NewLines(context);
        Map<Content, Optional<MonthLabel>> read = new HashMap<>();
        Optional<MonthLabel> month = Optional.empty();
        String year = "";
        for (TableLine line : all) {
            Content named = line.content(months.column());
            month = named.isBlank() ? month : read.computeIfAbsent(named, unseen -> monthOf(named.text(), months));
            year = line.content(years).isBlank() ? year : line.content(years).text();
            String day = line.content(days).text().replace("日", "");
            if (month.isEmpty() || !day.matches("\\d\\d?")) {
                lines.add(line);
            } else {
                lines.add(line.with(days, month.get().date(day, year))
                        .with(months.column(), Content.BLANK)
                        .with(years, Content.BLANK));
            }
        }
        return lines.all();
    }
}
