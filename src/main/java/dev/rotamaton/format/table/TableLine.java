package dev.rotamaton.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row that holds something, or such a column. Beyond its last value it is blank.
 *
 * @param rows for a column, the row at each position; empty for a row
 */
public record TableLine(@Nullable String sheet, int index, List<Integer> rows, List<Content> contents) {
    public int width() {
        return contents.size();
    }

    public Content content(int position) {
        return position >= 0 && position < contents.size() ? contents.get(position) : Content.BLANK;
    }

    public TableCell cell(int position) {
        return rows.isEmpty()
                ? new TableCell(sheet, index, position, content(position))
                : new TableCell(sheet, rowAt(position), index, content(position));
    }

    public boolean isColumn() {
        return !rows.isEmpty();
    }

    /** As a spreadsheet heads it: {@code 4} or {@code C}. */
    public String name() {
        return isColumn() ? TableCell.letters(index) : Integer.toString(index + 1);
    }

    /** The name of the line that crosses this one at {@code position}. */
    public String nameAt(int position) {
        return isColumn() ? Integer.toString(rowAt(position) + 1) : TableCell.letters(position);
    }

    private int rowAt(int position) {
        return rows.get(Math.max(0, Math.min(position, rows.size() - 1)));
    }

    public IntStream filled() {
        return IntStream.range(0, width()).filter(position -> !content(position).isBlank());
    }

    public TableCell firstFilled() {
        return cell(filled().findFirst().orElse(0));
    }

    /** The same place, without any cells. */
    public TableLine blank() {
        return before(0);
    }

    public TableLine before(int position) {
        List<Content> kept = new ArrayList<>(contents.subList(0, Math.min(position, width())));
        while (!kept.isEmpty() && kept.get(kept.size() - 1).isBlank()) {
            kept.remove(kept.size() - 1);
        }
        return new TableLine(sheet, index, rows, kept);
    }

    /** A copy with another cell; or the same, for position -1. */
    public TableLine with(int position, Content content) {
        TableLine copy = before(width());
        if (position >= 0) {
            copy.set(position, content);
        }
        return copy.before(copy.width());
    }

    /** The columns that cross {@code rows}, with a position for each of them. */
    public static List<TableLine> transposed(List<TableLine> rows) {
        List<Integer> indexes = rows.stream().map(TableLine::index).toList();
        Map<Integer, TableLine> columns = new TreeMap<>();
        for (int position = 0; position < rows.size(); position++) {
            TableLine row = rows.get(position);
            for (int column : row.filled().toArray()) {
                columns.computeIfAbsent(column, unseen -> new TableLine(row.sheet, column, indexes, new ArrayList<>()))
                        .set(position, row.content(column));
            }
        }
        return List.copyOf(columns.values());
    }

    void set(int position, Content content) {
        while (contents.size() <= position) {
            contents.add(Content.BLANK);
        }
        contents.set(position, content);
    }
}
