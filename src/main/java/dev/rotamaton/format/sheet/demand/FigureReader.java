package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Reads the cells of demand that say how many people are needed. */
final class FigureReader {
    private final SheetContext context;
    private final Report report;
    private final CellValues values;
    private final Set<Figure> blanksNoted = new HashSet<>();

    FigureReader(SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.values = new CellValues(report);
    }

    /** A cell without a figure is read as {@code blank}. */
    Figure read(TableCell cell, Figure blank) {
        if (cell.isBlank() || isNobody(cell.text())) {
            if (blanksNoted.add(blank)) {
                report.note("A cell without a figure, such as " + cell.address() + ", was read as "
                        + (blank.equals(Figure.ANY) ? "no bound." : "0: nobody works then."));
            }
            return blank;
        }
        Optional<Figure> figure = Figure.parse(cell.text());
        if (cell.content().kind() == Content.Kind.DATE
                || (figure.isEmpty()
                        && !CellValues.isNumber(cell.text())
                        && WrittenDate.parse(Words.plain(cell.text())).isPresent())) {
            report.fault(
                    cell,
                    cell.quoted() + " is a date: spreadsheets turn a range such as 2-4 into one. Write 2 to 4"
                            + " instead, or format the cell as text.");
        } else if (values.isSound(cell) && figure.filter(this::isSensible).isEmpty()) {
            report.fault(
                    cell,
                    cell.quoted() + " is not a number of people. Write 2, 2 to 4, 2+ or max 4, with whole"
                            + " numbers up to " + context.limits().mostRows() + ".");
        }
        return figure.orElse(Figure.ANY);
    }

    /** Whether it is meant as one, though it may be wrong. */
    static boolean isFigure(String text) {
        return Figure.parse(text).isPresent() || CellValues.isNumber(text) || isNobody(text);
    }

    private static boolean isNobody(String text) {
        return Set.of("-", "closed").contains(Words.plain(text));
    }

    private boolean isSensible(Figure figure) {
        int most = context.limits().mostRows();
        return figure.min() <= Math.min(figure.max(), most) && (figure.max() <= most || figure.max() == Figure.OPEN);
    }
}
