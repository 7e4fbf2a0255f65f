package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import tools.jackson.databind.node.ObjectNode;

/** Writes the figures of one line into an entry of demand, in the fewest fields. */
final class DemandBounds {
    private final ObjectNode entry;
    private final List<Figure> figures;
    private final Report report;
    /** In a list of maxima this stands for none. */
    private final int most;

    DemandBounds(ObjectNode entry, List<Figure> figures, SheetContext context) {
        this.entry = entry;
        this.figures = figures;
        this.report = context.report();
        this.most = context.limits().mostRows();
    }

    void write(TableCell underWeight, TableCell overWeight) {
        boolean hasMax = figures.stream().anyMatch(figure -> figure.max() != Figure.OPEN);
        boolean hasMin = !hasMax || !underWeight.isBlank() || figures.stream().anyMatch(figure -> figure.min() > 0);
        if (figures.stream().allMatch(figure -> figure.min() == figure.max())) {
            put("count", Figure::min);
        } else {
            if (hasMin) {
                put("min", Figure::min);
            }
            if (hasMax) {
                put("max", figure -> Math.min(most, figure.max()));
            }
        }
        CellValues values = new CellValues(report);
        values.weight(underWeight).ifPresent(weight -> entry.put("underWeight", weight));
        Optional<Integer> over = values.weight(overWeight);
        if (hasMax) {
            over.ifPresent(weight -> entry.put("overWeight", weight));
        } else if (over.isPresent() && !overWeight.equals(underWeight)) {
            report.note("The weight in " + overWeight.address() + " was skipped: its line has no maximum.");
        }
    }

    private void put(String field, ToIntFunction<Figure> bound) {
        if (figures.stream().mapToInt(bound).distinct().count() == 1) {
            entry.put(field, bound.applyAsInt(figures.get(0)));
        } else {
            figures.stream().mapToInt(bound).forEach(entry.putArray(field)::add);
        }
    }
}
