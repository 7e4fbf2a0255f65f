package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.List;

/** Presents a table of demand as one line for each shift, whether its days run across or down. */
final class DemandLines {
    static final Layout LAYOUT = new Layout(
            List.of(Heading.SHIFT),
            List.of(Heading.SKILL, Heading.UNDER_WEIGHT, Heading.OVER_WEIGHT, Heading.WEIGHT),
            true,
            "shift, Mon, Tue, … or shift, Day 1, Day 2, … or shift, 2027-03-01, 2027-03-02, …");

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
        int top = rowOfShifts(rows, columns.get(LAYOUT.find(columns, budget)));
        Header.noteTitles(rows.subList(0, top), context.report());
        TableLine last = rows.get(rows.size() - 1);
        if (last.index() - rows.get(top).index() > 2 * context.limits().days() + Table.HEAD) {
            throw InvalidFileException.at(
                    last.firstFilled(),
                    "A table may have at most " + context.limits().days() + " days. Import it in parts.");
        }
        budget.spend((long) last.index()
                * rows.stream().mapToInt(TableLine::width).max().orElse(0));
        return new Header(TableLine.transposed(rows.subList(top, rows.size())), LAYOUT, context);
    }

    /** The last row above the days that holds neither skills nor weights. */
    private static int rowOfShifts(List<TableLine> rows, TableLine dayColumn) {
        int firstDay = LAYOUT.daysIn(dayColumn).get(0).position();
        int top = 0;
        for (int i = 0; rows.get(i).index() < firstDay; i++) {
            boolean isDetail = Heading.of(rows.get(i).content(dayColumn.index()))
                    .filter(LAYOUT.others()::contains)
                    .isPresent();
            top = isDetail ? top : i;
        }
        return top;
    }
}
