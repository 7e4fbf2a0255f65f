package dev.rotamaton.format.table;

import dev.rotamaton.automaton.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The rows of one sheet that hold something.
 *
 * @param name empty for a CSV file
 * @param savedLikeExport whether the file is saved as an exported roster is: as CSV with a byte-order mark, commas and
 *     CRLF, or as a workbook whose first sheet is this one and is called Roster
 */
public record Table(String name, List<TableLine> lines, List<Range> merges, boolean savedLikeExport) {
    /** The header must be among this many rows that hold something. */
    public static final int HEAD = 50;

    private static final long WORK_PER_NEW_CELL = 10;

    /** A rectangle of cells, with both ends included. */
    public record Range(int top, int left, int bottom, int right) {}

    public List<TableLine> head() {
        return lines.subList(0, Math.min(HEAD, lines.size()));
    }

    /** Whether it is saved as an export is, and its first cell is that of one. */
    public boolean opensLikeExport() {
        return savedLikeExport
                && !lines.isEmpty()
                && lines.get(0).content(0).text().equals("id");
    }

    /** With what {@code change} makes of each cell that holds something. */
    public Table rewritten(Function<TableCell, Content> change) {
        List<TableLine> kept = new ArrayList<>();
        for (TableLine line : lines) {
            TableLine rest = new TableLine(line.sheet(), line.index(), List.of(), new ArrayList<>());
            line.filled().forEach(column -> {
                Content content = change.apply(line.cell(column));
                if (!content.isBlank()) {
                    rest.set(column, content);
                }
            });
            if (rest.width() > 0) {
                kept.add(rest);
            }
        }
        return new Table(name, kept, merges, savedLikeExport);
    }

    /**
     * Repeats the value of each merged cell below row {@code header} in all the cells that it covers. It spreads
     * sideways only within the {@code days}, since elsewhere it is a caption.
     */
    public void fillMerges(int header, BitSet days, Budget budget) {
        TreeMap<Integer, TableLine> rows = new TreeMap<>();
        lines.forEach(line -> rows.put(line.index(), line));
        for (Range merge : merges) {
            TableLine first = rows.get(merge.top);
            if (merge.top <= header
                    || first == null
                    || first.content(merge.left).isBlank()) {
                continue;
            }
            int right = days.get(merge.left) ? Math.min(merge.right, days.nextClearBit(merge.left) - 1) : merge.left;
            for (TableLine row :
                    rows.subMap(merge.top, true, merge.bottom, true).values()) {
                budget.spend(1L + right - merge.left + WORK_PER_NEW_CELL * Math.max(0, right - row.width()));
                for (int column = merge.left; column <= right; column++) {
                    row.set(column, first.content(merge.left));
                }
            }
        }
    }
}
