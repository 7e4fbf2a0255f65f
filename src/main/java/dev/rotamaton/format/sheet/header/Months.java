package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.MonthLabel;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Under one header of the days 1 to 31, a column may say which month each line is for. */
public final class Months {
    private Months() {}

    public static OptionalInt column(DayRun days, List<TableLine> body, SheetContext context) {
        if (days.kind() != DayRun.Kind.NUMBER
                || days.size() < 28
                || days.size() > 31
                || context.corrections().layout() == Layout.ROTATION) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, days.first())
                .filter(position -> {
                    List<String> labels = body.stream()
                            .map(line -> line.content(position).text())
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .limit(Table.HEAD)
                            .toList();
                    return labels.size() > 1
                            && Columns.shareOf(
                                            labels, text -> MonthLabel.of(text).isPresent())
                                    > 0.8;
                })
                .findFirst();
    }

    /** The lines of each month. One with a blank cell there is for the month above. Throws if no year is known. */
    public static Map<YearMonth, List<TableLine>> split(
            List<TableLine> body, int position, Titles titles, SheetContext context) {
        Map<YearMonth, List<TableLine>> months = new LinkedHashMap<>();
        YearMonth month = null;
        for (TableLine line : body) {
            TableCell cell = line.cell(position);
            MonthLabel label = MonthLabel.of(cell.text()).orElse(null);
            if (label != null && label.year() == null && month != null) {
                month = month.plusMonths(Math.floorMod(label.month() - month.getMonthValue(), Month.values().length));
            } else if (label != null) {
                month = YearMonth.of(
                        Optional.ofNullable(label.year())
                                .or(() -> Optional.ofNullable(
                                                context.corrections().start())
                                        .map(LocalDate::getYear))
                                .or(titles::year)
                                .orElseThrow(() -> InvalidFileException.at(
                                        cell, "year", cell.quoted() + " has no year. Set 'year'.")),
                        label.month());
            }
            if (month == null || (label == null && !cell.isBlank())) {
                context.question(
                        line.firstFilled(),
                        "range",
                        "The line with " + line.firstFilled().cited() + " was skipped: it has no month.");
            } else {
                months.computeIfAbsent(month, unseen -> new ArrayList<>()).add(line);
            }
        }
        return months;
    }
}
