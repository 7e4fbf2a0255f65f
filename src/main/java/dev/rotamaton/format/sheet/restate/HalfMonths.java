package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Timesheets give each person two rows, under the days 1 to 15 and 16 to 31. They become two blocks. */
final class HalfMonths {
    private static final int SECOND_HALF = 16;

    private HalfMonths() {}

    static Optional<List<TableLine>> stacked(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        for (int top = 0; top < head.size() - 1; top++) {
            int first = head.get(top).contents().stream()
                    .map(Content::text)
                    .toList()
                    .indexOf("1");
            if (first > 0 && counts(head.get(top), first, 1) && counts(head.get(top + 1), first, SECOND_HALF)) {
                return Optional.of(stacked(table.lines(), top, first));
            }
        }
        return Optional.empty();
    }

    private static boolean counts(TableLine line, int first, int from) {
        return IntStream.range(0, 28 - SECOND_HALF)
                .allMatch(day -> line.content(first + day).text().equals(Integer.toString(from + day)));
    }

    private static List<TableLine> stacked(List<TableLine> lines, int top, int first) {
        List<TableLine> upper = new ArrayList<>(lines.subList(0, top));
        List<TableLine> lower = new ArrayList<>();
        boolean filler = !lines.get(top).content(first + SECOND_HALF - 1).text().equals(Integer.toString(SECOND_HALF));
        for (int i = top; i < lines.size(); i++) {
            TableLine line = lines.get(i);
            TableLine before = i == top ? line : lines.get(i - 1);
            boolean second = i > top
                    && line.filled().allMatch(position -> position >= first)
                    && before.filled().anyMatch(position -> position < first);
            if (second) {
                List<Content> cells = IntStream.range(0, first + SECOND_HALF)
                        .mapToObj(position -> (position < first ? before : line).content(position))
                        .toList();
                lower.add(new TableLine(line.sheet(), line.index(), List.of(), cells).before(cells.size()));
            } else {
                upper.add(line.before(first + SECOND_HALF - (filler ? 1 : 0)));
            }
        }
        upper.addAll(lower);
        return upper.stream().filter(line -> line.width() > 0).toList();
    }
}
