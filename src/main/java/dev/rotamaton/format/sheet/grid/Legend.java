package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what a sheet says of its codes outside the grid, or another sheet does: "E = Early 07:00-15:00", or the same in cells side by side. */
final class Legend {
    /** How a line of one begins. */
    static final Pattern OPENING =
            Pattern.compile("(?s)(key|legend[ae]?|leyenda|codes?|shifts|notes?) ?(:.*)?|[^=]{1,12}=.+");

    private static final Pattern BETWEEN =
            Pattern.compile("\\s{2,}|[,;|\\n，；]| / | (?=\\S{1,8} ?=|\\p{L}\\S{0,7} ?[:：])");
    private static final Pattern DEFINITION = Pattern.compile("([^\\s=:：]{1,8})( ?[=:：] ?| [-–] | )([^=]{2,60})");
    private static final int LONGEST = 500;

    private Legend() {}

    static void read(DayGrid grid, List<GridLine> rows, SheetContext context) {
        if (rows.isEmpty()) {
            return;
        }
        Set<String> codes = rows.stream().flatMap(row -> row.codes().stream()).collect(Collectors.toSet());
        Set<Integer> taken = rows.stream().map(row -> row.line().index()).collect(Collectors.toSet());
        int last = grid.blocks().stream().flatMapToInt(Block::positions).max().orElseThrow();
        TableCell end = rows.get(0).line().cell(last);
        int lastColumn = grid.hasDaysDown() ? Collections.max(taken) : last;
        Set<Integer> headers = grid.blocks().stream()
                .map(block ->
                        grid.hasDaysDown() ? -1 : block.axis().period().cell().row())
                .collect(Collectors.toSet());
        for (TableLine line : grid.table().lines()) {
            boolean inGrid = grid.hasDaysDown()
                    ? line.index() <= end.row()
                            && line.index() >= rows.get(0).label().row()
                    : taken.contains(line.index());
            List<String> texts = headers.contains(line.index())
                    ? List.of()
                    : line.filled()
                            .filter(column -> !inGrid || column > lastColumn)
                            .mapToObj(column -> line.content(column).text())
                            .filter(text -> text.length() <= LONGEST)
                            .toList();
            readCells(texts, codes, context);
        }
        context.besides().stream()
                .map(line -> line.filled()
                        .limit(Period.WEEK)
                        .mapToObj(column -> line.content(column).text())
                        .filter(text -> text.length() <= LONGEST)
                        .toList())
                .filter(texts ->
                        texts.stream().skip(1).noneMatch(text -> codes.contains(Words.key(text)) && text.length() <= 2))
                .forEach(texts -> readCells(texts, codes, context));
    }

    private static void readCells(List<String> texts, Set<String> codes, SheetContext context) {
        for (int i = 0; i < texts.size(); i++) {
            context.budget().poll(LONGEST);
            readText(texts.get(i), codes, context);
            String said = !codes.contains(Words.key(texts.get(i)))
                    ? ""
                    : texts.stream()
                            .skip(i + 1L)
                            .limit(3)
                            .takeWhile(text -> !codes.contains(Words.key(text))
                                    && !CellValues.isNumber(text)
                                    && !text.matches("[A-Z]{1,2}"))
                            .reduce((one, next) -> Stream.of(one, next)
                                                    .noneMatch(text -> text.equals("=")
                                                            || ClockSpan.ofSlot(text)
                                                                    .isPresent())
                                            && ClockSpan.within(one).isEmpty()
                                    ? one
                                    : one + (ClockSpan.isTime(next) && one.matches(".*\\d") ? "-" : " ") + next)
                            .orElse("");
            if (i == 1
                    && codes.contains(Words.key(texts.get(1)))
                    && !codes.contains(Words.key(texts.get(0)))
                    && texts.size() <= 3
                    && texts.get(0).length() > 3
                    && (said.isEmpty() || ClockSpan.parse(said).isPresent())
                    && (CodeWords.meansOff(texts.get(0))
                            || CodeWords.meansLeave(texts.get(0))
                            || context.isLikeShift(texts.get(0)))) {
                said = (texts.get(0) + " " + said).strip();
            }
            if (said.length() > (Words.isDense(said) ? 1 : 2)
                    && Heading.of(said)
                            .filter(heading -> heading == Heading.TOTAL || heading == Heading.WORKLOAD)
                            .isEmpty()) {
                context.legend().putIfAbsent(Words.key(texts.get(i)), said.replaceFirst("^= ?", ""));
            }
        }
    }

    /** With only a space between a code and its meaning, it takes two such to make a legend. */
    private static void readText(String text, Set<String> codes, SheetContext context) {
        List<Matcher> found = BETWEEN.splitAsStream(text)
                .map(part -> DEFINITION.matcher(part.strip()))
                .filter(part -> part.matches() && codes.contains(Words.key(part.group(1))))
                .toList();
        found.stream()
                .filter(part -> found.size() > 1 || !part.group(2).isBlank())
                .forEach(part -> context.legend()
                        .putIfAbsent(Words.key(part.group(1)), part.group(3).strip()));
    }
}
