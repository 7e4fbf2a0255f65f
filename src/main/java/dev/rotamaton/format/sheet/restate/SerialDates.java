package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A CSV file may hold dates as the numbers that Excel keeps behind them. */
public final class SerialDates {
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    private static final Set<Heading> OF_DAYS = Set.of(Heading.DAY, Heading.START, Heading.END);

    private SerialDates() {}

    /** Turns them into dates where they fill a column that is headed as one of days. */
    public static Table restored(Table table, Report report) {
        Set<Integer> columns = new HashSet<>();
        for (TableLine column : table.name().isEmpty() ? TableLine.transposed(table.head()) : List.<TableLine>of()) {
            List<TableCell> cells = column.filled().mapToObj(column::cell).toList();
            int first = (int) cells.stream()
                    .takeWhile(cell -> !WrittenDate.isSerial(cell.text()))
                    .count();
            if (first > 0
                    && first < cells.size()
                    && Heading.suggestedBy(cells.get(first - 1).text())
                            .filter(OF_DAYS::contains)
                            .isPresent()
                    && cells.stream().skip(first).allMatch(cell -> WrittenDate.isSerial(cell.text()))) {
                columns.add(column.index());
                TableCell cell = cells.get(first);
                report.question(
                        cell,
                        "columns",
                        "Numbers such as " + cell.cited() + " were read as Excel's dates: this one as "
                                + date(cell).text() + ". If that is wrong, format them as dates and save again.");
            }
        }
        return columns.isEmpty()
                ? table
                : table.rewritten(cell -> columns.contains(cell.column()) && WrittenDate.isSerial(cell.text())
                        ? date(cell)
                        : cell.content());
    }

    private static Content date(TableCell cell) {
        return Content.of(EPOCH.plusDays(Integer.parseInt(cell.text())).toString());
    }
}
