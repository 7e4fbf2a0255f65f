package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Tells lines that count or add up from those of people whose codes are numbers. */
final class CountLines {
    /** Beyond this, adding up for every line would take long, and totals are still known by their form. */
    private static final int MOST_TALLIED = 150;

    private static final Set<String> TICKS = Set.of("0", "1");

    private final UsualCells usual;
    private final boolean ofPeople;
    private final SymbolReader symbols;
    private final SheetContext context;

    CountLines(UsualCells usual, boolean ofPeople, SymbolReader symbols, SheetContext context) {
        this.usual = usual;
        this.ofPeople = ofPeople;
        this.symbols = symbols;
        this.context = context;
    }

    boolean isTotal(GridLine line, List<GridLine> above) {
        TableCell label = line.label();
        if (!line.isNumbers()) {
            return Heading.TOTAL.heads(label.content())
                    && !usual.isLikeOthers(line)
                    && line.codes().stream().allMatch(code -> code.matches("[\\d:/ ()]+"));
        }
        return Heading.TOTAL.isSuggestedBy(label.content())
                || (!usual.areNumbers() && !CellValues.isNumber(label.text()) && usual.has(Words.key(label.text())))
                || tallies(line, above);
    }

    /** A person's second line, under the same merged name. */
    boolean isHours(GridLine line, GridLine before) {
        return line.isNumbers()
                && !usual.areNumbers()
                && !line.label().isBlank()
                && line.label().content().equals(before.label().content());
    }

    /** Whether each number is the sum of those above it, or counts the cells or one code there. */
    private boolean tallies(GridLine line, List<GridLine> above) {
        if (above.size() < 2
                || above.size() > MOST_TALLIED
                || line.codes().size() < 2
                || (usual.areNumbers() && (line.filled() < Period.TELLING || above.size() < 3))) {
            return false;
        }
        context.budget().poll(above.size());
        return line.block()
                .positions()
                .filter(position -> !line.line().content(position).isBlank())
                .limit(Period.WEEK)
                .allMatch(position -> {
                    List<String> cells = above.stream()
                            .map(other -> other.line().content(position).text())
                            .filter(text -> !text.isEmpty())
                            .toList();
                    double figure = number(line.line().content(position).text());
                    return figure == cells.size()
                            || figure
                                    == cells.stream()
                                            .mapToDouble(CountLines::number)
                                            .sum()
                            || figure
                                    == cells.stream()
                                            .filter(text -> text.equalsIgnoreCase(
                                                    line.label().text()))
                                            .count();
                });
    }

    private static double number(String text) {
        return CellValues.decimal(text).map(BigDecimal::doubleValue).orElse(0.0);
    }

    /** Among codes of letters, a line of numbers is a person only if others work those codes, or it stands amid people. */
    boolean isCount(GridLine line, List<GridLine> lines, int i, List<GridLine> kept) {
        String label = line.label().text();

        boolean adjoins = i > 0
                && !line.afterGap()
                && !kept.isEmpty()
                && kept.get(kept.size() - 1).equals(lines.get(i - 1));
        if (usual.areNumbers()) {
            boolean amongTicks = !TICKS.containsAll(line.codes())
                    && 3
                                    * lines.stream()
                                            .limit(Table.HEAD)
                                            .filter(other -> other.filled() > 0 && TICKS.containsAll(other.codes()))
                                            .count()
                            >= 2L * Math.min(Table.HEAD, lines.size())
                    && !line.codes().contains("0");
            return amongTicks
                    || (line.line().isColumn() && Heading.of(label).isPresent())
                    || (ofPeople
                            && line.label().column() >= 0
                            && !adjoins
                            && (label.isEmpty()
                                    || (context.isLikeShift(
                                                    label.replaceFirst("^(\\p{Lu}\\p{Ll}+) \\p{Lu}\\p{Ll}+$", "$1"))
                                            && kept.size() > 1)));
        }
        if (!ofPeople
                || label.isEmpty()
                || label.equals("0")
                || (usual.has(Words.key(label)) && !CellValues.isNumber(label))
                || context.isLikeShift(label)) {
            return true;
        }
        boolean amid = adjoins
                && i + 1 < lines.size()
                && lines.get(i + 1).filled() > 0
                && !lines.get(i + 1).isNumbers()
                && !lines.get(i + 1).afterGap()
                && GridLine.Shape.of(label)
                        .equals(GridLine.Shape.of(lines.get(i - 1).label().text()));
        return !amid && !line.codes().stream().allMatch(code -> symbols.isKnown(code) || usual.has(code));
    }
}
