package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A plan of leave may have several pairs of dates on a person's line. Each pair gets a line of its own. */
final class SeveralPeriods {
    private SeveralPeriods() {}

    static Optional<List<TableLine>> listed(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        Predicate<Content> isDate = cell -> context.label(cell).date() != null && !CellValues.isNumber(cell.text());
        int top = (int) head.stream()
                .takeWhile(line -> line.contents().stream().filter(isDate).count() < 2)
                .count();
        List<TableLine> body = head.subList(top, head.size());
        int[] dated = Columns.across(body)
                .filter(position -> body.stream().anyMatch(line -> isDate.test(line.content(position))))
                .toArray();
        if (top == 0 || dated.length < 4 || dated.length % 2 != 0 || !arePairs(head.get(top - 1), dated)) {
            return Optional.empty();
        }
        NewLines lines = new NewLines(context);
        int first = dated[0];
        TableLine header =
                head.get(top - 1).before(first).width() == 0 && top > 1 ? head.get(top - 2) : head.get(top - 1);
        head.stream().takeWhile(line -> !line.equals(header)).forEach(lines::add);
        lines.add(header.before(first)
                .with(first, Content.of(Heading.START.toString()))
                .with(first + 1, Content.of(Heading.END.toString())));
        for (TableLine line : table.lines().subList(top, table.lines().size())) {
            for (int pair = 0; pair < dated.length; pair += 2) {
                if (pair == 0
                        || !line.content(dated[pair]).isBlank()
                        || !line.content(dated[pair + 1]).isBlank()) {
                    lines.add(line.before(first)
                            .with(first, line.content(dated[pair]))
                            .with(first + 1, line.content(dated[pair + 1])));
                }
            }
        }
        return lines.all();
    }

    /** The headings of each pair are those of the first, but for their number. */
    private static boolean arePairs(TableLine header, int[] dated) {
        IntFunction<String> heading = i -> header.content(dated[i]).text().replaceAll("\\d", "");
        return !heading.apply(0).equals(heading.apply(1))
                && IntStream.range(2, dated.length)
                        .allMatch(i -> heading.apply(i).equals(heading.apply(i % 2)));
    }
}
