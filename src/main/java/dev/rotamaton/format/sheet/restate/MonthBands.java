package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.MonthLabel;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Days that lie far apart, such as Sundays, may be numbered under the names of their months. They become dates. */
final class MonthBands {
    private MonthBands() {}

    static Optional<List<TableLine>> joined(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        for (int i = 1; i < head.size(); i++) {
            TableLine months = head.get(i - 1);
            TableLine days = head.get(i);
            long numbers = days.contents().stream()
                    .filter(cell -> context.label(cell).isNumber())
                    .count();
            if (numbers >= Period.TELLING
                    && numbers + 2 >= days.filled().count()
                    && months.filled()
                            .allMatch(position -> MonthLabel.of(
                                            months.content(position).text())
                                    .isPresent())) {
                List<TableLine> lines = new ArrayList<>(table.lines());
                lines.set(i, dated(days, months, context));
                return Optional.of(lines);
            }
        }
        return Optional.empty();
    }

    private static TableLine dated(TableLine days, TableLine months, SheetContext context) {
        List<Content> cells = new ArrayList<>(days.contents());
        Optional<MonthLabel> month = Optional.empty();
        for (int position = 0; position < cells.size(); position++) {
            DayLabel day = context.label(cells.get(position));
            month = months.content(position).isBlank()
                    ? month
                    : MonthLabel.of(months.content(position).text());
            if (month.isPresent() && day.isNumber()) {
                cells.set(position, month.get().date(Integer.toString(day.number()), ""));
            }
        }
        return new TableLine(days.sheet(), days.index(), List.of(), cells);
    }
}
