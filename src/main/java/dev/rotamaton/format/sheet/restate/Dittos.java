package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A ditto mark repeats the cell above it; or the one before it, if one stands right under a day. */
public final class Dittos {
    private static final Pattern MARK =
            Pattern.compile("(?i)[- ]*(?:[\"”〃„]|''|ditto|idem|dto\\.?|同上)[- ]*|-+ ?(?:do|//) ?-+");
    private static final int LONGEST = 12;

    private Dittos() {}

    public static Table repeated(Table table, SheetContext context) {
        if (table.opensLikeExport()) {
            return table;
        }
        Optional<TableCell> first = table.lines().stream()
                .skip(1)
                .flatMap(line -> line.filled()
                        .filter(column -> isMark(line.content(column), context))
                        .mapToObj(line::cell))
                .findFirst();
        if (first.isEmpty()) {
            return table;
        }
        TableCell mark = first.get();
        boolean sideways = table.lines().stream()
                .takeWhile(line -> line.index() < mark.row())
                .reduce((earlier, later) -> later)
                .map(line -> line.content(mark.column()))
                .filter(above -> above.isBlank()
                        || (mark.column() > 1 && !context.label(above).isNone()))
                .isPresent();
        context.question(
                mark,
                "codes",
                "Marks such as " + mark.cited() + " were read as repeating the cell " + (sideways ? "before" : "above")
                        + " them. If they do not, write those cells out.");
        Map<Integer, Content> last = new HashMap<>();
        return table.rewritten(cell -> {
            int line = sideways ? cell.row() : cell.column();
            if (!isMark(cell.content(), context)) {
                last.put(line, cell.content());
            }
            return last.getOrDefault(line, cell.content());
        });
    }

    private static boolean isMark(Content cell, SheetContext context) {
        String text = cell.text();
        return text.length() <= LONGEST
                && (text.length() != 1 || !Character.isLetterOrDigit(text.charAt(0)))
                && MARK.matcher(text).matches()
                && context.corrections().meaningOf(text).isEmpty()
                && !context.isLikeShift(text);
    }
}
