package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Presents a table of demand as one line for each shift, whether its days run across or down. */
final class DemandLines {
    static final Layout LAYOUT = new Layout(
            List.of(Heading.SHIFT),
            List.of(Heading.SKILL, Heading.UNDER_WEIGHT, Heading.OVER_WEIGHT, Heading.WEIGHT),
            true,
            "\"shift, Mon, Tue\", \"shift, Day 1, Day 2\" or \"shift, 2027-03-01, 2027-03-02\"");

    private DemandLines() {}

    static int score(Table table, Budget budget) {
        List<TableLine> columns = TableLine.transposed(table.head());
        return Math.max(LAYOUT.score(table.head(), budget), LAYOUT.score(columns, budget));
    }

    static Header header(Table table, SheetContext context) {
        Budget budget = context.budget();
        List<TableLine> rows = table.lines();
        List<TableLine> columns = TableLine.transposed(table.head());
        int across = LAYOUT.find(rows, budget);
        if ((across >= 0 && LAYOUT.hasKey(rows.get(across)))
                || LAYOUT.score(rows, budget) >= LAYOUT.score(columns, budget)) {
            Header header = new Header(rows, LAYOUT, context);
            header.fillMerges(table, budget);
            return header;
        }
        int top = rowOfShifts(columns.get(LAYOUT.find(columns, budget)));
        Header.noteTitles(rows.subList(0, top), context.report());
        if (rows.size() > context.limits().days() + Table.HEAD) {
            throw InvalidFileException.at(
                    rows.get(rows.size() - 1).firstFilled(),
                    "A table may have at most " + context.limits().days() + " days. Import it in parts.");
        }

        List<TableLine> lines = new ArrayList<>(TableLine.transposed(rows.subList(top, rows.size())));
        if (LAYOUT.find(lines, budget) == lines.size() - 1) {
            // The days stand to the right of the figures.
            Collections.rotate(lines, 1);
        }
        return new Header(lines, LAYOUT, context);
    }

    /** The row with a heading such as "day" above the days; or else the last one that holds no skills or weights. */
    private static int rowOfShifts(TableLine dayColumn) {
        int top = 0;
        for (int row = 0, firstDay = LAYOUT.daysIn(dayColumn).get(0).position(); row < firstDay; row++) {
            Optional<Heading> heading = Heading.of(dayColumn.content(row));
            if (heading.filter(Set.of(Heading.DAY, Heading.SHIFT)::contains).isPresent()) {
                return row;
            }
            top = heading.filter(LAYOUT.others()::contains).isPresent() ? top : row;
        }
        return top;
    }
}
