package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What stands past an empty column, ends well before the rest and names no days, is a table of its own. */
public final class SideTables {
    private SideTables() {}

    /** The first column of such a table. */
    private static OptionalInt start(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        BitSet used = new BitSet();
        table.lines().forEach(line -> line.filled().forEach(used::set));
        for (int gap = used.nextClearBit(Math.max(0, used.nextSetBit(0)));
                gap < Math.min(Table.HEAD, used.length());
                gap = used.nextClearBit(used.nextSetBit(gap))) {
            int first = gap;
            long left = head.stream()
                    .filter(line -> line.before(first).filled().count() > 1)
                    .count();
            List<TableLine> right =
                    head.stream().filter(line -> line.width() > first).toList();
            List<TableLine> all = table.lines();
            int last = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).width() > first)
                    .max()
                    .orElse(0);
            boolean dated = right.stream()
                            .flatMap(line -> line.contents().stream().skip(first))
                            .filter(cell -> context.label(cell).isPlainlyDay())
                            .count()
                    > 2;
            boolean told = used.stream()
                    .anyMatch(column -> column > first
                            && context.roleOf(TableCell.letters(column)).isPresent());
            if (!dated && !told && left > Period.TELLING && 3L * last < 2L * all.size()) {
                return OptionalInt.of(first);
            }
        }
        return OptionalInt.empty();
    }

    /** Without it. Its lines may still explain codes, and are reported when the reading is settled. */
    public static Table cut(Table table, SheetContext context, Consumer<TableLine> side) {
        int first = start(table, context).orElse(-1);
        if (first < 0) {
            return table;
        }
        table.rewritten(cell -> cell.column() > first ? cell.content() : Content.BLANK)
                .lines()
                .forEach(side);
        return table.rewritten(cell -> cell.column() < first ? cell.content() : Content.BLANK);
    }

    public static void report(List<TableLine> side, SheetContext context) {
        if (!side.isEmpty()) {
            TableCell first = side.get(0).firstFilled();
            side.forEach(line -> context.report().mark(line.firstFilled(), line.cell(line.width() - 1), "skipped"));
            context.besides().addAll(side.subList(0, Math.min(Table.HEAD, side.size())));
            context.question(
                    first,
                    "columns",
                    "What stands at the side, from " + first.cited()
                            + " on, was skipped as another table. Set 'columns' to read a column of it.");
        }
    }
}
