package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.table.TableCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the codes of one person's day from its several cells, such as a start, an end and the hours between. */
public final class DayCells {
    private static final int SHORT_CODE = 3;
    private static final Pattern HOUR = Pattern.compile("[012]?\\d(?:[.,]5|\\.[0-5]\\d|[0-5]\\d)?");

    private DayCells() {}

    /** If the cells are {@code alike}, each word is a code. Otherwise one that has more to say than the codes goes to {@code dropped}. */
    public static List<TableCell> codes(
            List<TableCell> all, boolean alike, SheetOptions options, Consumer<TableCell> dropped) {
        List<TableCell> cells = all.stream().filter(cell -> !cell.isBlank()).toList();
        if (cells.size() <= 1) {
            return cells;
        }
        List<TableCell> clocks =
                cells.stream().filter(cell -> ClockSpan.isTime(cell.text())).toList();
        List<TableCell> words = cells.stream()
                .filter(cell -> !clocks.contains(cell)
                        && !CellValues.isNumber(cell.text())
                        && !CellValues.isNothing(cell.text()))
                .toList();
        List<TableCell> times = clocks.size() > 1 || !words.isEmpty()
                ? clocks
                : cells.stream()
                        .filter(cell -> clocks.contains(cell)
                                || HOUR.matcher(cell.text()).matches())
                        .limit(2)
                        .toList();
        List<TableCell> spans = new ArrayList<>(words.stream()
                .filter(cell -> ClockSpan.parse(cell.text()).isPresent())
                .toList());
        for (int i = 0; i + 1 < times.size(); i += 2) {
            TableCell span = times.get(i).holding(clock(times.get(i)) + "-" + clock(times.get(i + 1)));
            Optional<ClockSpan> read = ClockSpan.parse(span.text());
            // A further pair is a second shift only if it follows the first. Otherwise it is a break and a total.
            if (read.isPresent()
                    && (i == 0
                            || spans.isEmpty()
                            || ClockSpan.parse(spans.get(spans.size() - 1).text())
                                    .filter(before -> before.start() < before.end()
                                            && read.get().start() >= before.end())
                                    .isPresent())) {
                spans.add(span);
            }
        }
        List<TableCell> codes = words.stream()
                .filter(cell -> !spans.contains(cell)
                        && (alike
                                || cell.text().length() <= SHORT_CODE
                                || CodeWords.isAbsence(cell.text())
                                || CodeWords.isLikeShift(cell.text(), options)))
                .toList();
        List<TableCell> chosen = Stream.of(codes, spans, words.subList(0, Math.min(1, words.size())))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(cells.subList(0, 1));
        words.stream()
                .filter(cell -> !chosen.contains(cell) && !spans.contains(cell))
                .forEach(dropped);
        return chosen;
    }

    private static String clock(TableCell cell) {
        return cell.text().replaceFirst("[.,]5$", ":30").replaceFirst("^(\\d\\d?:\\d\\d):00", "$1");
    }
}
