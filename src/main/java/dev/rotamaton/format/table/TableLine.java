package dev.rotamaton.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row that holds something; or such a column, if it runs {@code down}. Beyond its last value it is blank. */
public record TableLine(@Nullable String sheet, int index, boolean down, List<Content> contents) {
    public int width() {
        return contents.size();
    }

    public Content content(int position) {
        return position >= 0 && position < contents.size() ? contents.get(position) : Content.BLANK;
    }

    public TableCell cell(int position) {
        return new TableCell(sheet, down ? position : index, down ? index : position, content(position));
    }

    public IntStream filled() {
        return IntStream.range(0, width()).filter(position -> !content(position).isBlank());
    }

    public TableCell firstFilled() {
        return cell(filled().findFirst().orElse(0));
    }

    /** The columns that cross {@code rows}, as lines. */
    public static List<TableLine> transposed(List<TableLine> rows) {
        Map<Integer, TableLine> columns = new TreeMap<>();
        for (TableLine row : rows) {
            row.filled()
                    .forEach(column -> columns.computeIfAbsent(
                                    column, unseen -> new TableLine(row.sheet, column, true, new ArrayList<>()))
                            .set(row.index, row.content(column)));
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
