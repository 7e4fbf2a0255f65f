package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line of first days over a line of last days becomes one of ranges. */
final class DateRanges {
    private DateRanges() {}

    static Optional<List<TableLine>> joined(Table table, SheetContext context) {
        List<TableLine> head = table.head();
        return IntStream.range(1, head.size())
                .filter(i -> holdsDates(head.get(i - 1), Heading.START, context)
                        && holdsDates(head.get(i), Heading.END, context))
                .mapToObj(i -> {
                    TableLine first = head.get(i - 1);
                    List<Content> ranges = IntStream.range(0, first.width())
                            .mapToObj(position -> context.label(first.content(position))
                                                    .date()
                                            == null
                                    ? first.content(position)
                                    : Content.of(first.content(position).text() + " to "
                                            + head.get(i).content(position).text()))
                            .toList();
                    List<TableLine> lines = new ArrayList<>(table.lines());
                    lines.set(i - 1, new TableLine(first.sheet(), first.index(), List.of(), new ArrayList<>(ranges)));
                    lines.remove(i);
                    return lines;
                })
                .findFirst();
    }

    private static boolean holdsDates(TableLine line, Heading heading, SheetContext context) {
        return heading.isSuggestedBy(line.firstFilled().content())
                && line.contents().stream()
                                .filter(cell -> context.label(cell).date() != null)
                                .count()
                        > 2;
    }
}
